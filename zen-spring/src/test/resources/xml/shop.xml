<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:mvc="http://www.springframework.org/schema/mvc"
       xmlns:context="http://www.springframework.org/schema/context" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
                           http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
                           http://www.springframework.org/schema/mvc https://www.springframework.org/schema/mvc/spring-mvc.xsd">
  <mvc:annotation-driven/>
  <mvc:view-resolvers>
    <bean class="org.thymeleaf.spring6.view.ThymeleafViewResolver">
      <property name="templateEngine" ref="engine"/>
    </bean>
  </mvc:view-resolvers>

  <bean id="engine" class="org.thymeleaf.spring6.SpringTemplateEngine">
    <property name="templateResolver">
      <bean class="org.thymeleaf.templateresolver.ClassLoaderTemplateResolver">
        <property name="prefix" value="templates/"/>
        <property name="suffix" value=".html"/>
      </bean>
    </property>
  </bean>
  <bean id="shopData" class="org.h2.jdbcx.JdbcDataSource">
    <property name="URL" value="jdbc:h2:mem:"/>
  </bean>
  <bean class="example.PlainShop$Pages">
    <constructor-arg ref="shopData"/>
  </bean>
  <!-- Without annotation-config, nobody reads this one's bean method. -->
  <bean class="example.PlainShop$Data"/>

  <beans profile="default">
    <bean class="io.github.zenqueries.spring.ZenQueriesConfigurer"/>
  </beans>
  <beans profile="properties">
    <context:property-placeholder location="classpath:xml/shop.properties"/>
    <bean class="io.github.zenqueries.spring.ZenQueriesConfigurer">
      <property name="properties" value="zen.throw-paths=/object"/>
    </bean>
  </beans>
  <beans profile="misspelt">
    <bean class="io.github.zenqueries.spring.ZenQueriesConfigurer">
      <property name="properties" value="mode=log"/>
    </bean>
  </beans>
</beans>

<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:mvc="http://www.springframework.org/schema/mvc"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
                           http://www.springframework.org/schema/mvc https://www.springframework.org/schema/mvc/spring-mvc.xsd">
  <mvc:annotation-driven/>

  <bean id="dataSource" class="io.github.zenqueries.jdbc.ZenDataSource" factory-method="wrap">
    <constructor-arg>
      <bean class="org.h2.jdbcx.JdbcDataSource">
        <property name="URL" value="jdbc:h2:mem:"/>
      </bean>
    </constructor-arg>
  </bean>

  <bean class="io.github.zenqueries.spring.ZenViewResolver">
    <constructor-arg>
      <bean class="org.springframework.web.servlet.view.InternalResourceViewResolver">
        <property name="prefix" value="/WEB-INF/"/>
        <property name="suffix" value=".jsp"/>
      </bean>
    </constructor-arg>
  </bean>
  <bean class="io.github.zenqueries.spring.ZenResponseBodyGuard"/>
  <bean class="io.github.zenqueries.spring.ZenMethodGuard"/>

  <bean class="io.github.zenqueries.compatibility.Pages">
    <constructor-arg ref="dataSource"/>
  </bean>
</beans>

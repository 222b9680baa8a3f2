<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:mvc="http://www.springframework.org/schema/mvc"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
                           http://www.springframework.org/schema/mvc https://www.springframework.org/schema/mvc/spring-mvc.xsd">
  <bean class="io.github.zenqueries.spring.ZenQueriesConfigurer">
    <property name="properties" value="zen.log-paths=/short/old/**"/>
  </bean>

  <mvc:annotation-driven/>
  <mvc:view-resolvers>
    <mvc:jsp/>
  </mvc:view-resolvers>

  <bean id="dataSource" class="org.h2.jdbcx.JdbcDataSource">
    <property name="URL" value="jdbc:h2:mem:"/>
  </bean>

  <bean class="io.github.zenqueries.compatibility.Pages">
    <constructor-arg ref="dataSource"/>
  </bean>
</beans>

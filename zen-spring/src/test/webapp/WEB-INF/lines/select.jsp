<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
  <spring:eval expression="kitchen.count()"/>

<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<% String path = "pizzas[0].toppings[0]"; %>
  <spring:eval expression="<%= path %>"/>
<p>

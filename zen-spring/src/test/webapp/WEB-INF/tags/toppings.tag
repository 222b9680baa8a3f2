<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
  <spring:eval expression="pizzas[0].toppings[0]"/>

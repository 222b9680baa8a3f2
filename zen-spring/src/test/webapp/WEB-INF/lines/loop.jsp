<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<ul>
<c:forEach items="${pizzas}" var="pizza">
  <spring:eval expression="pizza.name"/>
  <spring:eval
      expression="pizza.toppings[0]"/>
</c:forEach>

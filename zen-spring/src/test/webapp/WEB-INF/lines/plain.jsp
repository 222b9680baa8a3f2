<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<p>${pad}
  <spring:eval expression="pizzas[0].toppings[0]"/>
</p>

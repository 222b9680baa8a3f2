<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:forEach var="pizza" items="${pizzas}">
  <p>${pizza.name}: ${pizza.toppings}</p>
</c:forEach>

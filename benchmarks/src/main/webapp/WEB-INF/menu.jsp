<%@ page session="false" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<ul>
  <c:forEach var="pizza" items="${pizzas}"><li><b><c:out value="${pizza.name}"/></b> ${pizza.toppings.size()}</li></c:forEach>
</ul>

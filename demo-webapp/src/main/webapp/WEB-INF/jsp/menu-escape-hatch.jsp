<%@ page contentType="text/html;charset=UTF-8" session="false" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="shop" tagdir="/WEB-INF/tags" %>
<%@ taglib prefix="zen" uri="zenqueries.tags" %>
<shop:layout>
  <h1>Menu</h1>
  <ul>
    <c:forEach var="pizza" items="${pizzas}">
      <li>
        <b><c:out value="${pizza.name}"/></b>
        <zen:queriesDangerouslyEnabled>
          <c:forEach var="topping" items="${pizza.toppings}">
            <span><c:out value="${topping.name}"/></span>
          </c:forEach>
        </zen:queriesDangerouslyEnabled>
        <i>€${pizza.price}</i>
      </li>
    </c:forEach>
  </ul>
</shop:layout>

<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:set var="pizza" value="${pizzas[0]}"/>
<%@ taglib prefix="zen" uri="zenqueries.tags" %>
<zen:queriesDisabled>${pizza.toppings}</zen:queriesDisabled>

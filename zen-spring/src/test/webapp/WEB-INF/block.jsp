<%@ taglib prefix="zen" uri="zenqueries.tags" %>
<zen:queriesDisabled>${pizzas[0].toppings.size()}</zen:queriesDisabled>

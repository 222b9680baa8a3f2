<%@ page session="false" %>
<%@ taglib prefix="zen" uri="zenqueries.tags" %>
<zen:queriesDangerouslyEnabled>${pizzas[0].missing}</zen:queriesDangerouslyEnabled>

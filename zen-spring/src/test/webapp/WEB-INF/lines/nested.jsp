<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %>
<t:layout>
  <spring:eval expression="pizzas[0].toppings[0]"/>
</t:layout>

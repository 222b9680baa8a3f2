<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" %>
<p>Příliš žluťoučký 寿司 ${pad}</p>
<jsp:include page="part.jsp" flush="${not empty pad}"/>
<p>${pizzas[0].name}: ${pizzas[0].toppings.size()}</p>

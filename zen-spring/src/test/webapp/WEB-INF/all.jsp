<% for (Object pizza : (Iterable<?>) request.getAttribute("pizzas")) { pageContext.setAttribute("pizza", pizza); %>
${pizza.toppings}
${pizza.cook.name}
<% } %>

@param java.util.List<example.shop.Pizza> pizzas
<hr>
${pizzas.get(0).getToppings().get(0)}

@param java.util.List<example.shop.Pizza> pizzas
<h1>Menu</h1>
@template.parts.toppings(pizzas.get(0))

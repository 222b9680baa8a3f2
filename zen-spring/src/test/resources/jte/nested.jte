@param java.util.List<example.shop.Pizza> pizzas
@template.parts.layout(body = @`
  <hr>
  ${pizzas.get(0).getToppings().get(0)}
`)

@param example.shop.Pizza pizza
@for(String topping : pizza.getToppings())
  ${topping}
@endfor

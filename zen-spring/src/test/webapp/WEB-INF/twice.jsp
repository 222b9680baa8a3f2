${pizzas[0].toppings.size()}
${pizzas[1].toppings.size()}

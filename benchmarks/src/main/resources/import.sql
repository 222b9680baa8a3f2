insert into cook (id, name) select x, 'Cook ' || x from system_range(1, 10000);
insert into pizza (id, name, cook_id) select x, 'Pizza ' || x, x from system_range(1, 10000);
insert into pizza_toppings (pizza_id, toppings) select id, topping from pizza, (values 'tomato', 'basil') t (topping);

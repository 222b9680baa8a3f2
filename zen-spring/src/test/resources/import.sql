insert into cook (id, name) values (1, 'Ada'), (2, 'Bo');
insert into pizza (id, name, cook_id) values (1, 'Margherita', 1), (2, 'Funghi', 2);
insert into pizza_toppings (pizza_id, toppings) values (1, 'basil'), (2, 'mushroom');

insert into cook (id, name) values (1, 'Ada'), (2, 'Bo');
insert into pizza (id, name, cook_id) values (1, 'Margherita', 1), (2, 'Funghi', 2);
insert into pizza_toppings (pizza_id, toppings) values (1, 'basil'), (2, 'mushroom');
insert into shelf (id) values (1), (2);
insert into shelf_labels (shelf_id, labels) values (1, 'top'), (2, 'low');
insert into shelf_below (shelf_id, below_id) values (1, 2);
insert into shelf_pizzas (shelf_id, pizzas_id) values (1, 1);
insert into review (id, cook_id) values (1, 1);

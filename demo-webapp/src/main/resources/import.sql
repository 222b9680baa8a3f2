insert into topping (id, name) values (1, 'tomato'), (2, 'mozzarella'), (3, 'basil'), (4, 'mushroom'), (5, 'salami'), (6, 'chilli'), (7, 'garlic'), (8, 'gorgonzola'), (9, 'anchovy');
insert into pizza (id, name, price) values (1, 'Margherita', 9), (2, 'Marinara', 8), (3, 'Funghi', 11), (4, 'Diavola', 12), (5, 'Bianca', 11), (6, 'Napoli', 12);
insert into pizza_toppings (pizza_id, toppings_id) values (1, 1), (1, 2), (1, 3), (2, 1), (2, 7), (3, 1), (3, 2), (3, 4), (4, 1), (4, 5), (4, 6), (5, 2), (5, 8), (6, 1), (6, 2), (6, 9);
insert into cook (id, name) values (1, 'Day shift'), (2, 'Night shift');
insert into orders (id) values (1), (2);
insert into item (id, order_id, description, baked_by_id) values (1, 1, 'Lemonade', null), (2, 1, 'Espresso', null), (3, 1, 'Margherita', 1), (4, 2, 'Diavola', 2);
insert into customer (id, name) select x, 'Table ' || x from system_range(1, 30);
insert into orders (id, customer_id) select 100 + x, x from system_range(1, 30);
insert into item (id, order_id, description, pizza_id, baked_by_id) select 100 + x, 101 + mod(x, 30), 'Pizza', 1 + mod(x + x / 30, 6), 1 + mod(x / 7, 2) from system_range(1, 70);

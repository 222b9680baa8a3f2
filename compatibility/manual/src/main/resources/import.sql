insert into pizza (name) values ('Margherita'), ('Funghi');
insert into pizza_toppings (pizza_name, toppings) values ('Margherita', 'basil'), ('Funghi', 'mushrooms');

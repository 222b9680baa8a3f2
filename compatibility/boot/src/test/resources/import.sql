insert into person (id) values (1), (2), (3);
insert into orders (dtype, id, customer_id, received_by_id, signed_by_id) values ('Gift', 1, 1, 2, 3);

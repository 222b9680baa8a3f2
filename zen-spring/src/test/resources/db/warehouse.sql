insert into maker (id, name) select x, 'maker ' || x from system_range(1, 12);
insert into box (id, maker_id) select x, x from system_range(1, 12);
insert into label (id, box_id) select x, 1 + mod(x, 12) from system_range(1, 24);

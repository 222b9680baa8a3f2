delete from post;
delete from author;
delete from team_roles;
delete from team;
insert into team (id) values (1), (2);
insert into team_roles (team_id, roles) values (1, 'read'), (2, 'edit');
-- The first author loads alone, so the team that the batch brings must be another one.
insert into author (id, team_id) values (1, 1), (2, 2), (3, 2), (4, 2);
insert into post (id, author_id) values (1, 1), (2, 2), (3, 3), (4, 4);

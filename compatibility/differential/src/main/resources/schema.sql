drop table if exists book, author, note;
create table author (id int primary key, name varchar(50));
create table book (id int primary key, title varchar(50), author_id int);
create table note (text varchar(50));
insert into author values (1, 'Karel Čapek'), (2, 'Natsume Sōseki');
insert into book values (1, 'Válka s mloky', 1), (2, 'こころ', 2);

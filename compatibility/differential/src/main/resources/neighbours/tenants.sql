drop schema if exists zen_tenant cascade;
create schema zen_tenant;
create table zen_tenant.author as select * from author;
create table zen_tenant.book as select * from book;
drop table book, author;

drop schema if exists zen_benchmarks cascade;
create schema zen_benchmarks;
set search_path = zen_benchmarks;

-- Each book has its own author, ten tags and ten reviews. A critic writes four reviews.
create table country as select n::bigint id, 'Country ' || n as name from generate_series(0, 39) n;
create table tag as select n::bigint id, 'Tag ' || n as name from generate_series(0, 99) n;
create table person as
  select n::bigint id, 'Person ' || n as name, n::bigint % 40 country_id from generate_series(1, 15000) n;
create table book as select n::bigint id, 'Book ' || n as name, n::bigint author_id from generate_series(1, 2000) n;
create table book_tags as select id book_id, (id + 7 * n) % 100 tags_id from book, generate_series(1, 10) n;
create table review as
  select n::bigint id, 'Review ' || n as name, n::bigint / 10 + 1 book_id, 10001::bigint + n / 2000 * 500 + n % 500 critic_id
  from generate_series(0, 19999) n;

alter table country add primary key (id);
alter table tag add primary key (id);
alter table person add primary key (id);
alter table book add primary key (id);
alter table book_tags add primary key (book_id, tags_id);
alter table review add primary key (id);
create index on review (book_id);
analyze country, tag, person, book, book_tags, review;

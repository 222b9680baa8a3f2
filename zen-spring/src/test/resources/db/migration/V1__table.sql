create table by_flyway (a int);

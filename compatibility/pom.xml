<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.zenqueries</groupId>
    <artifactId>zen-queries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>compatibility</artifactId>
  <packaging>pom</packaging>
  <description>Applications that use the installed jars. -Dspring-boot.version chooses the stack.</description>

  <!-- Not "differential", which needs Boot 4, or "published", which needs no stack. Each is built by itself. -->
  <modules>
    <module>boot</module>
    <module>manual</module>
    <module>mybatis</module>
    <module>no-web</module>
    <module>no-boot</module>
    <module>other-web</module>
    <module>shardingsphere</module>
    <module>spring-xml</module>
    <module>servlet</module>
    <module>containers</module>
    <module>responses</module>
  </modules>

  <properties>
    <unpublished>true</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <!-- Spring needs it at run time. -->
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.zenqueries</groupId>
    <artifactId>zen-queries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>zen-bom</artifactId>
  <packaging>pom</packaging>
  <name>zen-bom</name>
  <description>The versions of the zen-queries modules, and of nothing else.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.github.zenqueries</groupId>
        <artifactId>zen-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.zenqueries</groupId>
        <artifactId>zen-thymeleaf</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.zenqueries</groupId>
        <artifactId>zen-jsp-taglib</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.zenqueries</groupId>
        <artifactId>zen-spring</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.zenqueries</groupId>
        <artifactId>zen-junit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <updatePomFile>true</updatePomFile>
          <pomElements>
            <!-- Only the list above. "expand" would add the parent's, and with it all of Boot's. -->
            <dependencyManagement>extended_interpolate</dependencyManagement>
            <dependencies>remove</dependencies>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.aion</groupId>
    <artifactId>aion</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>dsl.tests</artifactId>
  <description>Tests of dsl and dsl.ide</description>

  <dependencies>
    <dependency>
      <groupId>dev.aion</groupId>
      <artifactId>dsl.ide</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

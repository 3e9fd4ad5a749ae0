<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.aion</groupId>
    <artifactId>aion</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>dsl.ide</artifactId>
  <description>The language server: every editor feature, written once</description>

  <dependencies>
    <dependency>
      <groupId>dev.aion</groupId>
      <artifactId>dsl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.ide</artifactId>
      <version>${xtext.version}</version>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>consumers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>release-8</artifactId>
  <description>Compiles for Java 8, and runs with no Ivory jar.</description>
  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <run.arguments>-classpath target/classes example.Main</run.arguments>
  </properties>
</project>

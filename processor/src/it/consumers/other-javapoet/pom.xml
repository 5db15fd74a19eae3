<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>consumers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>other-javapoet</artifactId>
  <description>Has other JavaPoets first on the processor path.</description>
  <properties>
    <run.arguments>-classpath %classpath example.Main</run.arguments>
  </properties>
  <build>
    <sourceDirectory>../release-8/src/main/java</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.self="override">
            <path>
              <groupId>com.palantir.javapoet</groupId>
              <artifactId>javapoet</artifactId>
              <version>0.7.0</version>
            </path>
            <path>
              <groupId>com.squareup</groupId>
              <artifactId>javapoet</artifactId>
              <version>1.13.0</version>
            </path>
            <path>
              <groupId>dev.ivory</groupId>
              <artifactId>ivory-processor</artifactId>
              <version>@project.version@</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ivory</groupId>
    <artifactId>ivory-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ivory-builds-test</artifactId>
  <name>Ivory in Gradle and kapt</name>
  <description>Tests the packaged processor in real Gradle, and in Kotlin's kapt under Maven.</description>

  <properties>
    <gradle>gradle</gradle>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <jar.skipIfEmpty>true</jar.skipIfEmpty>
  </properties>

  <dependencies>
    <!-- Its own tests fill the repository from which these projects take Ivory. -->
    <dependency>
      <groupId>dev.ivory</groupId>
      <artifactId>ivory-processor</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <proc>none</proc>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests run one at a time, since their Maven builds share one local repository. -->
          <forkCount>1</forkCount>
          <systemPropertyVariables>
            <gradle>${gradle}</gradle>
            <maven>${maven.home}/bin/mvn</maven>
            <downloads>${settings.localRepository}</downloads>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

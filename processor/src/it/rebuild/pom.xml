<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>consumers</artifactId>
    <version>1</version>
    <relativePath>../consumers/pom.xml</relativePath>
  </parent>
  <artifactId>rebuild</artifactId>
  <description>Copies one edition of a class over the last, and builds again without cleaning.</description>
  <properties>
    <run.arguments>-classpath %classpath example.Main ${expected}</run.arguments>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>src/main/java/example</outputDirectory>
              <overwrite>true</overwrite>
              <resources>
                <resource>
                  <directory>editions/${edition}</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

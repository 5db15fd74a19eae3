<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ivory</groupId>
    <artifactId>ivory-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>ivory-inspector</artifactId>
  <name>Ivory inspector</name>
  <description>Reads the numbers in Java source. It is part of the processor's and the command line's jars, and no API.</description>

  <properties>
    <fuzz.target>dev.ivory.inspector.LinterFuzzer</fuzz.target>
    <fuzz.skip>false</fuzz.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ivory</groupId>
      <artifactId>ivory-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <!-- Leaves the catalogue's values in the jar, so that the linter starts at once. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <mainClass>dev.ivory.inspector.known.CatalogueCache</mainClass>
              <arguments>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The module's own tests must cover nine in ten of its lines. -->
    <profile>
      <id>slow</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <version>0.8.14</version>
            <executions>
              <execution>
                <goals>
                  <goal>prepare-agent</goal>
                  <goal>report</goal>
                  <goal>check</goal>
                </goals>
                <configuration>
                  <propertyName>test.coverage</propertyName>
                  <includes>
                    <include>dev/ivory/inspector/**</include>
                  </includes>
                  <rules>
                    <rule>
                      <limits>
                        <limit>
                          <counter>LINE</counter>
                          <minimum>0.90</minimum>
                        </limit>
                      </limits>
                    </rule>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

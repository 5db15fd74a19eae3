<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ivory</groupId>
    <artifactId>ivory-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>ivory-processor</artifactId>
  <name>Ivory processor</name>
  <description>The annotation processor that works out constants and generates their classes.</description>

  <properties>
    <fuzz.target>dev.ivory.processor.ExpressionFuzzer</fuzz.target>
    <fuzz.skip>false</fuzz.skip>
    <invoker.leftOut>beside-others/pom.xml</invoker.leftOut>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ivory</groupId>
      <artifactId>ivory-runtime</artifactId>
    </dependency>
    <!-- These go into the jar, so optional keeps them off users' paths. -->
    <dependency>
      <groupId>dev.ivory</groupId>
      <artifactId>ivory-engine</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.ivory</groupId>
      <artifactId>ivory-generator</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.ivory</groupId>
      <artifactId>ivory-inspector</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <version>${auto-service.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.testing.compile</groupId>
      <artifactId>compile-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ch.obermuhlner</groupId>
      <artifactId>big-math</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>ecj</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ivory</groupId>
      <artifactId>ivory-engine</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jacoco</groupId>
      <artifactId>org.jacoco.core</artifactId>
      <version>0.8.14</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.auto.service</groupId>
              <artifactId>auto-service</artifactId>
              <version>${auto-service.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <!-- The tests under compatibility/ build projects with these tests' helpers. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <includes>
                <include>**/Build*.class</include>
                <include>**/Project*.class</include>
              </includes>
              <excludes>
                <exclude>**/*Test*.class</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Before shading, which adds the sources of the other modules. -->
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <createSourcesJar>true</createSourcesJar>
              <artifactSet>
                <includes>
                  <include>dev.ivory:ivory-engine:jar:</include>
                  <include>dev.ivory:ivory-generator</include>
                  <include>dev.ivory:ivory-inspector</include>
                  <include>com.palantir.javapoet:javapoet</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>dev.ivory:ivory-engine</artifact>
                  <includes>
                    <include>dev/**</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>dev.ivory:ivory-generator</artifact>
                  <includes>
                    <include>dev/**</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>dev.ivory:ivory-inspector</artifact>
                  <includes>
                    <include>dev/**</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>com.palantir.javapoet:javapoet</artifact>
                  <includes>
                    <include>com/**</include>
                  </includes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>com.palantir.javapoet</pattern>
                  <shadedPattern>dev.ivory.generator.javapoet</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- After shading, which drops a descriptor. Without one the runtime's module is never resolved. -->
      <plugin>
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
        <version>1.3.0.Final</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>add-module-info</goal>
            </goals>
            <configuration>
              <overwriteExistingFiles>true</overwriteExistingFiles>
              <module>
                <moduleInfoSource>
                  module dev.ivory.processor {
                    requires dev.ivory;
                    requires transitive java.compiler;
                    requires jdk.compiler;
                    exports dev.ivory.processor;
                    provides javax.annotation.processing.Processor with dev.ivory.processor.IvoryProcessor;
                    provides com.sun.source.util.Plugin with dev.ivory.processor.IvoryPlugin;
                  }
                </moduleInfoSource>
              </module>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- ModiTect moves a temporary file into place, which only its owner can read. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <chmod file="${project.build.directory}/${project.build.finalName}.jar" perm="644"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- The sources have no module descriptor; only the jar gets one. -->
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
      <!-- Builds the projects under src/it against the packaged jars. -->
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <skipInstallation>${skipNestedBuilds}</skipInstallation>
          <skipInvocation>${skipNestedBuilds}</skipInvocation>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <localRepositoryPath>${project.build.directory}/it-repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <pomExcludes>
            <pomExclude>${invoker.leftOut}</pomExclude>
          </pomExcludes>
          <!-- These builds are too short for the optimising compiler to pay. -->
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>tools</id>
      <properties>
        <invoker.leftOut>none</invoker.leftOut>
      </properties>
    </profile>
  </profiles>
</project>

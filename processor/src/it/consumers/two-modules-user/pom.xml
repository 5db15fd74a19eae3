<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>consumers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>two-modules-user</artifactId>
  <description>Uses another module's exact value, with both of Ivory's jars on the processor module path.</description>
  <properties>
    <run.arguments>-classpath %classpath example.Main</run.arguments>
  </properties>
  <dependencies>
    <dependency>
      <groupId>example</groupId>
      <artifactId>two-modules-units</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.self="override"/>
          <compilerArgs>
            <!-- From JDK 23, under Maven, the module path alone does not turn processing on. -->
            <arg>-processor</arg>
            <arg>dev.ivory.processor.IvoryProcessor</arg>
            <arg>--processor-module-path</arg>
            <arg>${settings.localRepository}/dev/ivory/ivory-processor/@project.version@/ivory-processor-@project.version@.jar${path.separator}${settings.localRepository}/dev/ivory/ivory-runtime/@project.version@/ivory-runtime-@project.version@.jar</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

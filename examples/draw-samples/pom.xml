<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- After `mvn install` in Ergobench's checkout, run it with `mvn -q compile exec:exec`. -->
  <groupId>examples</groupId>
  <artifactId>draw-samples</artifactId>
  <version>1</version>
  <description>Draws from a target of its own, with the core and one module of samplers.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <ergobench.version>0.1.0</ergobench.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ergobench</groupId>
      <artifactId>ergobench-core</artifactId>
      <version>${ergobench.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ergobench</groupId>
      <artifactId>ergobench-sampler-hmc</artifactId>
      <version>${ergobench.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-classpath</argument>
            <classpath/>
            <argument>examples.DrawSamples</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ergobench</groupId>
    <artifactId>ergobench</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ergobench-painter</artifactId>
  <description>Pictures as targets for the flow, and paintings from its paths.</description>

  <dependencies>
    <dependency>
      <groupId>org.ergobench</groupId>
      <artifactId>ergobench-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ergobench</groupId>
      <artifactId>ergobench-sampler-chaotic</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-jpeg</artifactId>
      <version>3.15.0</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-metadata</artifactId>
      <version>3.15.0</version>
    </dependency>
  </dependencies>
</project>

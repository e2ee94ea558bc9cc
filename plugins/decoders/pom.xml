<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ctqec</groupId>
    <artifactId>ctqec-plugins</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>ctqec-decoders</artifactId>
  <description>Decoders for syndrome recovery</description>

  <dependencies>
    <dependency>
      <groupId>org.ctqec</groupId>
      <artifactId>ctqec-codes</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

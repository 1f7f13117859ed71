<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tektonik</groupId>
    <artifactId>tektonik</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ais-packages</artifactId>
  <description>Checks SIPs, keeps AIPs with PREMIS in an OCFL store, and writes DIPs.</description>

  <dependencies>
    <dependency>
      <groupId>org.tektonik</groupId>
      <artifactId>ais-contract</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tektonik</groupId>
      <artifactId>ais-import</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tektonik</groupId>
      <artifactId>ais-export</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.ocfl</groupId>
      <artifactId>ocfl-java-core</artifactId>
      <version>2.2.3</version>
    </dependency>
    <dependency>
      <groupId>org.apache.tika</groupId>
      <artifactId>tika-core</artifactId>
      <version>3.3.3</version>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
  </dependencies>
</project>

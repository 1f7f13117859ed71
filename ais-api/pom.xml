<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tektonik</groupId>
    <artifactId>tektonik</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ais-api</artifactId>
  <description>The server: implements the contract.</description>

  <dependencies>
    <dependency>
      <groupId>org.tektonik</groupId>
      <artifactId>ais-persistence</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tektonik</groupId>
      <artifactId>ais-iam</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-rest</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-smallrye-openapi</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-smallrye-health</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-registry-prometheus</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/release.txt</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
        <includes>
          <include>**/release.txt</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- Quarkus is shown the HTTP package alone. It would take every class that implements an API for a resource. -->
      <plugin>
        <groupId>io.smallrye</groupId>
        <artifactId>jandex-maven-plugin</artifactId>
        <version>3.5.3</version>
        <executions>
          <execution>
            <goals>
              <goal>jandex</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <fileSets>
            <fileSet>
              <directory>${project.build.outputDirectory}</directory>
              <includes>
                <include>org/tektonik/api/http/**/*.class</include>
              </includes>
            </fileSet>
          </fileSets>
          <processDefaultFileSet>false</processDefaultFileSet>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fife</groupId>
    <artifactId>fife</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>hyperlinks</artifactId>
  <description>Links, saved hyper-programs, browsing and rewiring.</description>

  <dependencies>
    <dependency>
      <groupId>dev.fife</groupId>
      <artifactId>vm</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flexgrid.pce</groupId>
    <artifactId>flexgrid-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>flexgrid-planner</artifactId>
  <packaging>jar</packaging>
  <description>The commands that work on files</description>

  <dependencies>
    <dependency>
      <groupId>org.flexgrid.pce</groupId>
      <artifactId>flexgrid-engine</artifactId>
    </dependency>
    <dependency>
      <!-- The report shares the page's files. -->
      <groupId>org.flexgrid.pce</groupId>
      <artifactId>flexgrid-web-ui</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.flexgrid.pce</groupId>
      <artifactId>flexgrid-milp</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flexgrid.pce</groupId>
    <artifactId>flexgrid-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>flexgrid-app</artifactId>
  <packaging>bundle</packaging>
  <description>The ONOS application</description>

  <dependencies>
    <dependency>
      <groupId>org.flexgrid.pce</groupId>
      <artifactId>flexgrid-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.onosproject</groupId>
      <artifactId>onos-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.onosproject</groupId>
      <artifactId>onos-core-serializers</artifactId>
    </dependency>
    <dependency>
      <groupId>javax.ws.rs</groupId>
      <artifactId>javax.ws.rs-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>5.24.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <configuration>
          <instructions>
            <Web-ContextPath>/onos/flexgrid/v1</Web-ContextPath>
            <Embed-Dependency>flexgrid-engine,commons-csv,jgrapht-core,jheaps</Embed-Dependency>
            <Embed-Transitive>true</Embed-Transitive>
            <Private-Package>org.flexgrid.pce.app.*</Private-Package>
            <!-- The events are for other applications, and the rest for the shell commands. -->
            <_exportcontents>
              org.flexgrid.pce.*
            </_exportcontents>
            <!-- Only the planner needs Commons RNG and JGraphT's file formats, and nothing needs Apfloat. -->
            <Import-Package>
              !org.flexgrid.*, !org.apache.commons.rng.*, !org.jgrapht.*, !org.apfloat.*, ${onos.imports}, org.glassfish.jersey.servlet, *
            </Import-Package>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

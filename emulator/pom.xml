<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flexgrid.pce</groupId>
    <artifactId>flexgrid-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>flexgrid-emulator</artifactId>
  <packaging>bundle</packaging>
  <description>An ONOS application that emulates ROADMs, for trials and tests</description>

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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <configuration>
          <instructions>
            <Web-ContextPath>/onos/flexgrid-emulator/v1</Web-ContextPath>
            <!-- The engine only reads network files here, so its libraries stay out. -->
            <Embed-Dependency>flexgrid-engine</Embed-Dependency>
            <!-- The driver's XML names the classes of the optical model. -->
            <Import-Package>
              !org.apache.commons.rng.*, !org.apache.commons.csv, !org.jgrapht.*, ${onos.imports},
              org.onosproject.net.optical, org.glassfish.jersey.servlet, *
            </Import-Package>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

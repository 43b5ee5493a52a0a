<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flexgrid.pce</groupId>
    <artifactId>flexgrid-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>flexgrid-netconf</artifactId>
  <packaging>bundle</packaging>
  <description>An ONOS application that drives OpenROADM and OpenConfig devices over NETCONF</description>

  <dependencies>
    <dependency>
      <!-- It must come before Karaf's older sshd. -->
      <groupId>org.apache.sshd</groupId>
      <artifactId>sshd-osgi</artifactId>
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
      <groupId>org.onosproject</groupId>
      <artifactId>onos-cli</artifactId>
      <version>${onos.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.karaf.shell</groupId>
      <artifactId>org.apache.karaf.shell.core</artifactId>
      <version>${karaf.version}</version>
      <scope>provided</scope>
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
            <Web-ContextPath>/onos/flexgrid-netconf/v1</Web-ContextPath>
            <Karaf-Commands>org.flexgrid.netconf.cli</Karaf-Commands>
            <!-- Karaf and ONOS's NETCONF provider have a much older sshd, so ours stays private. -->
            <Embed-Dependency>sshd-osgi</Embed-Dependency>
            <Private-Package>org.flexgrid.netconf.*</Private-Package>
            <_fixupmessages>"Classes found in the wrong directory";is:=ignore</_fixupmessages>
            <!-- The driver's XML names the classes of the optical model. The rest are sshd's optional libraries. -->
            <Import-Package>
              !org.apache.sshd.*, !org.bouncycastle.*, !net.i2p.*, !org.apache.tomcat.*, !sun.*, ${onos.imports},
              org.onosproject.net.optical, org.glassfish.jersey.servlet, org.slf4j.*;version="[1.7,3)", *
            </Import-Package>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

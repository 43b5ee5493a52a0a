<?xml version="1.0" encoding="UTF-8"?>
<!-- An .oar is a zip of app.xml and a Maven repository. ONOS's own plugin packs only bundles that have been installed. -->
<project default="archives">
  <macrodef name="bundle">
    <attribute name="into"/>
    <attribute name="module"/>
    <sequential>
      <copy file="../@{module}/target/flexgrid-@{module}.jar" overwrite="true"
            tofile="target/@{into}/m2/org/flexgrid/pce/flexgrid-@{module}/${project.version}/flexgrid-@{module}-${project.version}.jar"/>
    </sequential>
  </macrodef>

  <macrodef name="oar">
    <attribute name="name"/>
    <element name="bundles" implicit="true"/>
    <sequential>
      <delete dir="target/@{name}"/>
      <filter token="version" value="${project.version}"/>
      <copy file="src/@{name}/app.xml" todir="target/@{name}" filtering="true"/>
      <copy file="src/@{name}/features.xml" filtering="true"
            tofile="target/@{name}/m2/org/flexgrid/pce/flexgrid-@{name}/${project.version}/flexgrid-@{name}-${project.version}-features.xml"/>
      <bundles/>
      <delete file="target/flexgrid-@{name}.oar"/>
      <zip destfile="target/flexgrid-@{name}.oar" basedir="target/@{name}" filesonly="true"
           modificationtime="2026-01-01T00:00:00+0000"/>
    </sequential>
  </macrodef>

  <target name="archives">
    <oar name="pce">
      <bundle into="pce" module="app"/>
      <bundle into="pce" module="cli"/>
      <bundle into="pce" module="web-ui"/>
    </oar>
    <oar name="emulator">
      <bundle into="emulator" module="emulator"/>
    </oar>
    <property name="folder" value="flexgrid-planner-${project.version}"/>
    <tar destfile="target/flexgrid-planner.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="src/planner" prefix="${folder}/bin" filemode="755"/>
      <tarfileset dir="../planner/target/lib" prefix="${folder}/lib"/>
      <tarfileset file="../planner/target/flexgrid-planner.jar" prefix="${folder}/lib"/>
      <tarfileset dir=".." includes="LICENSE,README.md,docs/**,examples/**" prefix="${folder}"/>
    </tar>
  </target>
</project>

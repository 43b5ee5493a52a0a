<?xml version="1.0" encoding="UTF-8"?>
<!-- An .oar is a zip of app.xml and a Maven repository. ONOS's own plugin packs only bundles that have been installed. -->
<project default="archives">
  <macrodef name="bundle">
    <attribute name="into"/>
    <attribute name="module"/>
    <attribute name="folder" default="@{module}"/>
    <sequential>
      <copy file="../@{folder}/target/flexgrid-@{module}.jar" overwrite="true"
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

  <!-- OR-Tools' native code is most of the planner, so each platform gets only its own. It has none for Windows. -->
  <macrodef name="planner">
    <attribute name="platform"/>
    <sequential>
      <tar destfile="target/flexgrid-planner-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="src/planner" prefix="${folder}/bin" filemode="755"/>
        <tarfileset dir="../planner/target/lib" excludes="ortools-linux-*,ortools-darwin-*" prefix="${folder}/lib"/>
        <tarfileset dir="../planner/target/lib" includes="ortools-@{platform}.jar" prefix="${folder}/lib"/>
        <tarfileset file="../planner/target/flexgrid-planner.jar" prefix="${folder}/lib"/>
        <tarfileset dir=".." includes="LICENSE,README.md,docs/**,examples/**" prefix="${folder}"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives">
    <oar name="pce">
      <bundle into="pce" module="app"/>
      <bundle into="pce" module="cli"/>
      <bundle into="pce" module="web-ui"/>
      <bundle into="pce" module="tapi"/>
      <bundle into="pce" module="discovery" folder="tapi/discovery"/>
    </oar>
    <oar name="emulator">
      <bundle into="emulator" module="emulator"/>
    </oar>
    <oar name="netconf">
      <bundle into="netconf" module="netconf"/>
    </oar>
    <property name="folder" value="flexgrid-planner-${project.version}"/>
    <planner platform="linux-x86-64"/>
    <planner platform="linux-aarch64"/>
    <planner platform="darwin-x86-64"/>
    <planner platform="darwin-aarch64"/>
    <planner platform="windows"/>
    <!-- The plain name is the archive for the machine that builds it. -->
    <condition property="system" value="darwin" else="linux">
      <os family="mac"/>
    </condition>
    <condition property="processor" value="aarch64" else="x86-64">
      <os arch="aarch64"/>
    </condition>
    <copy file="target/flexgrid-planner-${system}-${processor}.tar.gz" tofile="target/flexgrid-planner.tar.gz"/>
  </target>
</project>

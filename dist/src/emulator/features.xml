<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.2.0" name="flexgrid-emulator-@version@">
  <feature name="flexgrid-emulator" version="@version@">
    <feature>onos-api</feature>
    <bundle>mvn:org.flexgrid.pce/flexgrid-emulator/@version@</bundle>
  </feature>
</features>

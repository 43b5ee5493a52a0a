<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.2.0" name="flexgrid-pce-@version@">
  <feature name="flexgrid-pce" version="@version@">
    <feature>onos-api</feature>
    <bundle>mvn:org.flexgrid.pce/flexgrid-app/@version@</bundle>
    <bundle>mvn:org.flexgrid.pce/flexgrid-cli/@version@</bundle>
    <bundle>mvn:org.flexgrid.pce/flexgrid-web-ui/@version@</bundle>
  </feature>
</features>

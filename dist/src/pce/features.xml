<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.2.0" name="flexgrid-pce-@version@">
  <feature name="flexgrid-pce" version="@version@">
    <feature>onos-api</feature>
    <bundle>mvn:org.flexgrid.pce/flexgrid-app/@version@</bundle>
    <bundle>mvn:org.flexgrid.pce/flexgrid-cli/@version@</bundle>
    <bundle>mvn:org.flexgrid.pce/flexgrid-web-ui/@version@</bundle>
    <bundle>mvn:org.flexgrid.pce/flexgrid-tapi/@version@</bundle>
    <bundle>mvn:org.flexgrid.pce/flexgrid-discovery/@version@</bundle>
  </feature>
</features>

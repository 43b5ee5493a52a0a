<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.2.0" name="flexgrid-netconf-@version@">
  <feature name="flexgrid-netconf" version="@version@">
    <feature>onos-api</feature>
    <bundle>mvn:org.flexgrid.pce/flexgrid-netconf/@version@</bundle>
  </feature>
</features>

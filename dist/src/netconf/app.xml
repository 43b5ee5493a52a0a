<?xml version="1.0" encoding="UTF-8"?>
<app name="org.flexgrid.netconf" version="@version@" origin="Flexgrid PCE" title="Flexgrid NETCONF drivers" category="Optical"
     apps="org.onosproject.optical-model" features="flexgrid-netconf"
     featuresRepo="mvn:org.flexgrid.pce/flexgrid-netconf/@version@/xml/features">
  <description>Drives OpenROADM and OpenConfig devices over NETCONF</description>
</app>

<?xml version="1.0" encoding="UTF-8"?>
<app name="org.flexgrid.pce" version="@version@" origin="Flexgrid PCE" title="Flexgrid PCE" category="Optical"
     apps="org.onosproject.optical-model" features="flexgrid-pce"
     featuresRepo="mvn:org.flexgrid.pce/flexgrid-pce/@version@/xml/features">
  <description>Chooses a route, a modulation and a slot range for optical demands, and provisions them</description>
</app>

<?xml version="1.0" encoding="UTF-8"?>
<app name="org.flexgrid.emulator" version="@version@" origin="Flexgrid PCE" title="Flexgrid ROADM emulator" category="Optical"
     apps="org.onosproject.optical-model" features="flexgrid-emulator"
     featuresRepo="mvn:org.flexgrid.pce/flexgrid-emulator/@version@/xml/features">
  <description>Emulated ROADMs, for trials and tests</description>
</app>

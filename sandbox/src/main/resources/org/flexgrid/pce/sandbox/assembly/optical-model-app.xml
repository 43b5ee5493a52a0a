<?xml version="1.0" encoding="UTF-8"?>
<app name="org.onosproject.optical-model" version="2.5.1" origin="ONOS Community"
     featuresRepo="file:optical-model-features.xml" features="onos-apps-optical-model">
  <description>ONOS's optical model, which a stock ONOS has built in</description>
</app>

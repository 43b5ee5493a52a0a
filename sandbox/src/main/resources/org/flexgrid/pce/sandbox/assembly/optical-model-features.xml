<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.4.0" name="optical-model">
  <feature name="onos-apps-optical-model" version="2.5.1">
    <feature>onos-api</feature>
    <bundle>mvn:org.onosproject/onos-apps-optical-model/2.5.1</bundle>
  </feature>
</features>

<?xml version="1.0" encoding="UTF-8"?>
<drivers>
  <driver name="flexgrid-netconf" manufacturer="Flexgrid NETCONF" hwVersion="ROADM" swVersion="1">
    <behaviour api="org.onosproject.net.device.DeviceDescriptionDiscovery" impl="org.flexgrid.netconf.onos.DiscoveryDriver"/>
    <behaviour api="org.onosproject.net.flow.FlowRuleProgrammable" impl="org.flexgrid.netconf.onos.RuleDriver"/>
    <behaviour api="org.onosproject.net.behaviour.LambdaQuery" impl="org.flexgrid.netconf.onos.SpectrumDriver"/>
    <behaviour api="org.onosproject.net.optical.OpticalDevice" impl="org.onosproject.net.optical.DefaultOpticalDevice"/>
    <property name="flexgridDialect">flexgrid</property>
  </driver>
  <driver name="flexgrid-netconf-transponder" extends="flexgrid-netconf" manufacturer="Flexgrid NETCONF" hwVersion="transponder" swVersion="1">
    <behaviour api="org.onosproject.net.behaviour.ModulationConfig" impl="org.flexgrid.netconf.onos.ModeDriver"/>
  </driver>
</drivers>

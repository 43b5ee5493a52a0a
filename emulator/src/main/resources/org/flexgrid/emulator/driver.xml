<?xml version="1.0" encoding="UTF-8"?>
<drivers>
  <driver name="flexgrid-emulator" manufacturer="Flexgrid PCE" hwVersion="emulated" swVersion="1">
    <behaviour api="org.onosproject.net.behaviour.LambdaQuery"
               impl="org.flexgrid.emulator.driver.EmulatedLambdaQuery"/>
    <behaviour api="org.onosproject.net.flow.FlowRuleProgrammable"
               impl="org.flexgrid.emulator.driver.EmulatedFlowRules"/>
    <behaviour api="org.onosproject.net.device.DeviceDescriptionDiscovery"
               impl="org.flexgrid.emulator.driver.EmulatedDiscovery"/>
    <behaviour api="org.onosproject.net.optical.OpticalDevice"
               impl="org.onosproject.net.optical.DefaultOpticalDevice"/>
    <property name="flexgridDialect">flexgrid</property>
  </driver>
  <driver name="flexgrid-emulator-transponder" extends="flexgrid-emulator" manufacturer="Flexgrid PCE" hwVersion="transponder" swVersion="1">
    <behaviour api="org.onosproject.net.behaviour.ModulationConfig"
               impl="org.flexgrid.emulator.driver.EmulatedModulation"/>
  </driver>
</drivers>

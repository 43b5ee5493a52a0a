package org.flexgrid.netconf.onos;

import org.onosproject.core.ApplicationId;
import org.onosproject.net.device.DeviceProviderService;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.device.DeviceStore;
import org.onosproject.net.flow.FlowRuleProviderService;
import org.onosproject.net.flow.FlowRuleService;

/** The services through which one device is presented. */
final class Onos {
    final DeviceService devices;
    final DeviceStore deviceStore;
    final DeviceProviderService deviceReports;
    final FlowRuleService rules;
    final FlowRuleProviderService ruleReports;

    /** This one, to which the rules for others' spectrum belong. */
    final ApplicationId application;

    /** The one to which the rules of all intents belong. */
    final ApplicationId intents;

    Onos(
            DeviceService devices,
            DeviceStore deviceStore,
            DeviceProviderService deviceReports,
            FlowRuleService rules,
            FlowRuleProviderService ruleReports,
            ApplicationId application,
            ApplicationId intents) {
        this.devices = devices;
        this.deviceStore = deviceStore;
        this.deviceReports = deviceReports;
        this.rules = rules;
        this.ruleReports = ruleReports;
        this.application = application;
        this.intents = intents;
    }
}

package org.flexgrid.pce.app.report;

import java.util.List;

/** What a client polls. */
public final class StatusReport {
    private final String revision;
    private final List<String> configurationFaults;

    StatusReport(String revision, List<String> configurationFaults) {
        this.revision = revision;
        this.configurationFaults = List.copyOf(configurationFaults);
    }

    /** Text that changes whenever the network, its spectrum or a connection does. */
    public String revision() {
        return revision;
    }

    public List<String> configurationFaults() {
        return configurationFaults;
    }
}

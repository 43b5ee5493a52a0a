package org.flexgrid.netconf.model;

import java.math.BigDecimal;
import java.time.Duration;

/** What an operator chooses for a device, where its model leaves that open. Immutable. */
public final class Settings {
    public static final Channel WIDEST_BAND = Channel.betweenTHz(new BigDecimal(150), new BigDecimal(250));

    private final Channel band;
    private final Duration settlingTime;
    private final Duration pollInterval;
    private final BigDecimal guardBandGHz;
    private final BigDecimal transmitPowerDbm;

    public Settings(
            Channel band,
            Duration settlingTime,
            Duration pollInterval,
            BigDecimal guardBandGHz,
            BigDecimal transmitPowerDbm) {
        this.band = band;
        this.settlingTime = settlingTime;
        this.pollInterval = pollInterval;
        this.guardBandGHz = guardBandGHz;
        this.transmitPowerDbm = transmitPowerDbm;
    }

    /** For ports that state none. */
    public Channel band() {
        return band;
    }

    /** How long a ROADM's control loop takes to reach a new target power. */
    public Duration settlingTime() {
        return settlingTime;
    }

    public Duration pollInterval() {
        return pollInterval;
    }

    /** How much narrower a network media channel is than its media channel. */
    public BigDecimal guardBandGHz() {
        return guardBandGHz;
    }

    public BigDecimal transmitPowerDbm() {
        return transmitPowerDbm;
    }
}

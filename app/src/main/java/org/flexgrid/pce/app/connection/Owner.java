package org.flexgrid.pce.app.connection;

import org.flexgrid.pce.app.inventory.Holder;
import org.onosproject.core.ApplicationId;
import org.onosproject.net.OduSignalType;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.Key;
import org.onosproject.net.resource.ResourceConsumer;

/** The intent that stands for a connection in ONOS: whose it is, and all that is needed to submit it again. */
public final class Owner {
    /** Our own name in ONOS. */
    public static final String APPLICATION = "org.flexgrid.pce";

    private final ApplicationId application;
    private final ApplicationId keyApplication;
    private final Key key;
    private final int priority;
    private final OduSignalType signalType;

    /** A key hides its application, which need not be the intent's. */
    public Owner(
            ApplicationId application, ApplicationId keyApplication, Key key, int priority, OduSignalType signalType) {
        this.application = application;
        this.keyApplication = keyApplication;
        this.key = key;
        this.priority = priority;
        this.signalType = signalType;
    }

    /** For a connection that was asked of us directly. */
    public static Owner own(ApplicationId us, String connectionId) {
        return new Owner(us, us, Key.of(connectionId, us), Intent.DEFAULT_INTENT_PRIORITY, OduSignalType.ODU4);
    }

    public static boolean isUs(ApplicationId application) {
        return application.name().equals(APPLICATION);
    }

    /** Whether the connection was asked of us directly. */
    public boolean isUs() {
        return isUs(application);
    }

    /** Another application's intent reserves under its key, as it would without us. */
    public ResourceConsumer consumer() {
        return isUs() ? new Holder(key) : key;
    }

    /** The key that prints as this text. */
    public static Key key(String text, boolean numeric, ApplicationId application) {
        return numeric ? Key.of(Long.parseUnsignedLong(text.substring(2), 16), application) : Key.of(text, application);
    }

    public ApplicationId application() {
        return application;
    }

    ApplicationId keyApplication() {
        return keyApplication;
    }

    public Key key() {
        return key;
    }

    boolean hasNumericKey() {
        return !key.equals(Key.of(key.toString(), keyApplication));
    }

    public int priority() {
        return priority;
    }

    public OduSignalType signalType() {
        return signalType;
    }
}

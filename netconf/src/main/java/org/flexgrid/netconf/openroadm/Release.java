package org.flexgrid.netconf.openroadm;

import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.netconf.session.Session;

/** A release of the OpenROADM device model. */
public enum Release {
    V2_2_1("2.2.1", "2018-10-19", "supporting-interface"),
    V7_1("7.1", "2020-05-29", "supporting-interface-list");

    static final String DEVICE = "http://org/openroadm/device";

    final String title;

    /** The leaf that names the interface below. */
    final String supportingInterface;

    private final String revision;

    Release(String number, String revision, String supportingInterface) {
        this.title = "OpenROADM " + number;
        this.revision = revision;
        this.supportingInterface = supportingInterface;
    }

    /** By the hello, since devices misstate their {@code openroadm-version}. */
    public static Optional<Release> of(Session session) {
        return capability(session)
                .flatMap(offered -> Stream.of(values())
                        .filter(release -> offered.contains("revision=" + release.revision))
                        .findFirst());
    }

    /** Present for any release. */
    public static Optional<String> capability(Session session) {
        return session.capability(DEVICE);
    }
}

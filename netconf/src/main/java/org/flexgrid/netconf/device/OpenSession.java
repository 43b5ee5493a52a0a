package org.flexgrid.netconf.device;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.flexgrid.netconf.model.DeviceModel;
import org.flexgrid.netconf.model.Settings;
import org.flexgrid.netconf.openconfig.OpenConfig;
import org.flexgrid.netconf.openroadm.OpenRoadm;
import org.flexgrid.netconf.openroadm.Release;
import org.flexgrid.netconf.session.Datastore;
import org.flexgrid.netconf.session.RefusalException;
import org.flexgrid.netconf.session.Session;
import org.flexgrid.netconf.xml.Element;

/** A session, with the model that its hello has chosen. */
final class OpenSession {
    final Session session;
    final DeviceModel model;
    final Editor editor;

    OpenSession(
            String device,
            Session session,
            Settings settings,
            Controller controller,
            BiConsumer<Duration, Editor.Task> later)
            throws IOException, RefusalException {
        Datastore datastore = new Datastore(session);
        Optional<Release> release = Release.of(session);
        this.session = session;
        this.model = release.isPresent()
                ? new OpenRoadm(datastore, release.get(), settings)
                : OpenConfig.of(session, datastore, settings, controller::modeOf)
                        .orElseThrow(() -> unknownModel(session));
        this.editor = new Editor(device, model, datastore::whileLocked, controller, settings.settlingTime(), later);
    }

    private static IOException unknownModel(Session session) {
        return new IOException("The device's hello offers neither OpenROADM 2.2.1 or 7.1, nor OpenConfig's wavelength"
                + " router or terminal device."
                + Release.capability(session)
                        .map(other -> " It offers " + other + ".")
                        .orElse(""));
    }

    /** Has the device tell of alarms, and of edits by others, where it can do so beside our calls. Polls find them otherwise. */
    void watch(Runnable onNews) throws IOException {
        try {
            if (session.can("notification") && session.can("interleave")) {
                session.subscribe(notification -> {
                    if (!isOfOurEdit(notification)) {
                        onNews.run();
                    }
                });
            }
        } catch (RefusalException e) {
            // The user may not be allowed to subscribe.
        }
    }

    private boolean isOfOurEdit(Element notification) {
        return Stream.of("netconf-config-change", "change-notification")
                .flatMap(kind -> notification.texts(kind, "changed-by", "session-id").stream())
                .anyMatch(session.id()::equals);
    }
}

package org.flexgrid.netconf.openroadm;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.Channels;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.DeviceModel;
import org.flexgrid.netconf.model.Equipment;
import org.flexgrid.netconf.model.OpticalPort;
import org.flexgrid.netconf.model.Settings;
import org.flexgrid.netconf.session.Datastore;
import org.flexgrid.netconf.session.RefusalException;
import org.flexgrid.netconf.session.Session;
import org.flexgrid.netconf.xml.Element;
import org.jspecify.annotations.Nullable;

/** Makes and deletes a ROADM's interfaces and connections, each in an edit of its own and in TransportPCE's order. */
public final class OpenRoadm implements DeviceModel {
    private static final String ROOT = "org-openroadm-device";
    private static final Duration LISTING_PAUSE = Duration.ofMillis(250);
    private static final int LISTING_LOOKS = 12;

    private final Datastore datastore;
    private final Release release;
    private final Settings settings;
    private @Nullable Discovery discovery;
    private @Nullable Configuration configuration;
    private boolean hasFailedToList;

    public OpenRoadm(Datastore datastore, Release release, Settings settings) {
        this.datastore = datastore;
        this.release = release;
        this.settings = settings;
    }

    @Override
    public Equipment discover() throws IOException, RefusalException {
        discovery = new Discovery(root(datastore.get(Discovery.filter(release))), release, settings.band());
        return discovery.equipment;
    }

    @Override
    public Channels readChannels() throws IOException, RefusalException {
        configuration = new Configuration(
                root(datastore.getConfig(Configuration.filter())),
                release,
                discovered().terminations());
        return configuration.channels();
    }

    private static Element root(Element data) {
        return data.find(ROOT).orElseGet(() -> new Element(ROOT));
    }

    private Discovery discovered() {
        return requireNonNull(discovery);
    }

    private Configuration known() {
        return requireNonNull(configuration);
    }

    @Override
    public boolean connect(CrossConnect wanted) throws IOException, RefusalException {
        Equipment equipment = discovered().equipment;
        equipment.requirePort(wanted.in());
        equipment.requirePort(wanted.out());
        Termination in = discovered().input(wanted.in()).orElseThrow();
        Termination out = discovered().output(wanted.out()).orElseThrow();
        Optional<Element> present = known().connectionFor(wanted);
        Element connection = present.isPresent() ? present.get() : create(wanted, in, out);
        if (!Configuration.isDark(connection) || !known().canSetPower(out)) {
            return false;
        }
        control(
                connection,
                "power",
                Configuration.spanLossDb(known().interfaces.values(), out)
                        .map(loss -> TargetPower.dbm(loss.doubleValue(), wanted.channel())));
        return out.isDegree;
    }

    private Element create(CrossConnect wanted, Termination in, Termination out) throws IOException, RefusalException {
        Channel channel = wanted.channel();
        if (in.number == out.number || !(in.isDegree || out.isDegree)) {
            throw new RefusalException("A connection must join a degree to another port.");
        }
        requireRoom(in, channel, "source", "src-if", false);
        requireRoom(out, channel, "destination", "dst-if", true);
        for (Termination end : List.of(in, out)) {
            if (end.isDegree) {
                ensureMediaChannel(end, channel);
            }
        }
        ensureNetworkMediaChannel(in, channel);
        ensureNetworkMediaChannel(out, channel);
        String name = connectionName(in, out, channel);
        Element connection = connection(
                name,
                "off",
                Optional.empty(),
                name(InterfaceType.NMC, in, channel),
                name(InterfaceType.NMC, out, channel));
        merge(connection);
        known().connections.put(name, connection);
        return connection;
    }

    /** Servers may accept channels that overlap, which on a ROADM would put out the light that was there. */
    private void requireRoom(Termination end, Channel channel, String side, String leaf, boolean isOutput)
            throws RefusalException {
        Equipment equipment = discovered().equipment;
        OpticalPort port = equipment.requirePort(end.number);
        port.requirePasses(channel);
        String own = name(InterfaceType.NMC, end, channel);
        List<String> shared = List.of(own, name(InterfaceType.MC, end, channel));
        for (Element other : known().interfaces.values()) {
            String name = other.text("name");
            if (!shared.contains(name)
                    && Configuration.spectrumOf(other).filter(channel::overlaps).isPresent()
                    && (end.supports(other) || contends(port, other, side, leaf))) {
                throw port.taken(channel, "the interface " + name);
            }
        }
        for (Element other : known().connections.values()) {
            if (isOutput && other.text(side, leaf).equals(own)) {
                throw port.taken(channel, "the connection " + other.text("connection-name"));
            }
        }
    }

    /** Whether the interface takes its frequency from the port's add/drop group, in the direction in question. */
    private boolean contends(OpticalPort port, Element other, String side, String leaf) {
        String name = other.text("name");
        return !port.group().isEmpty()
                && known().terminationOf(other)
                        .flatMap(end -> discovered().equipment.port(end.number))
                        .filter(neighbour -> neighbour.group().equals(port.group()))
                        .isPresent()
                && (!Configuration.isOurs(name)
                        || known().connections.values().stream()
                                .anyMatch(connection ->
                                        connection.text(side, leaf).equals(name)));
    }

    private static String connectionName(Termination in, Termination out, Channel channel) {
        return CrossConnect.PREFIX + in.label + "-to-" + out.label + "-" + channel.label();
    }

    private static String name(InterfaceType type, Termination end, Channel channel) {
        return CrossConnect.PREFIX + type + "-" + end.label + "-" + channel.label();
    }

    private void ensureMediaChannel(Termination end, Channel channel) throws IOException, RefusalException {
        Optional<String> oms = known().interfaceOn(end, InterfaceType.OMS);
        if (oms.isEmpty()) {
            Optional<String> ots = known().interfaceOn(end, InterfaceType.OTS);
            String otsName = ots.orElse(CrossConnect.PREFIX + "OTS-" + end.label);
            if (ots.isEmpty()) {
                ensure(
                        end,
                        anInterface(otsName, InterfaceType.OTS, end)
                                .add(new Element("ots", "http://org/openroadm/optical-transport-interfaces")
                                        .add("fiber-type", "smf")));
            }
            oms = Optional.of(CrossConnect.PREFIX + "OMS-" + end.label);
            ensure(end, anInterface(oms.get(), InterfaceType.OMS, end).add(release.supportingInterface, otsName));
        }
        ensure(
                end,
                anInterface(name(InterfaceType.MC, end, channel), InterfaceType.MC, end)
                        .add(release.supportingInterface, oms.get())
                        .add(new Element("mc-ttp", "http://org/openroadm/media-channel-interfaces")
                                .add("min-freq", Channel.terahertz(channel.lowMHz()))
                                .add("max-freq", Channel.terahertz(channel.highMHz()))));
    }

    private void ensureNetworkMediaChannel(Termination end, Channel channel) throws IOException, RefusalException {
        BigDecimal widthGHz = Channel.gigahertz(channel.widthMHz()).subtract(settings.guardBandGHz());
        Element nmc = anInterface(name(InterfaceType.NMC, end, channel), InterfaceType.NMC, end);
        if (end.isDegree) {
            nmc.add(release.supportingInterface, name(InterfaceType.MC, end, channel));
        }
        ensure(
                end,
                nmc.add(new Element("nmc-ctp", "http://org/openroadm/network-media-channel-interfaces")
                        .add("frequency", Channel.terahertz(channel.centerMHz()))
                        .add("width", widthGHz)));
    }

    private static Element anInterface(String name, InterfaceType type, Termination end) {
        return new Element("interface")
                .add("name", name)
                .add(type.leaf())
                .add("administrative-state", "inService")
                .add("supporting-circuit-pack-name", end.circuitPack)
                .add("supporting-port", end.port);
    }

    /** The two directions of a two-way port share their interfaces. */
    private void ensure(Termination end, Element wanted) throws IOException, RefusalException {
        String name = wanted.text("name");
        Element present = known().interfaces.get(name);
        if (present == null
                || !present.text("administrative-state").equals("inService")
                || !Configuration.spectrumOf(present).equals(Configuration.spectrumOf(wanted))) {
            merge(wanted);
            known().interfaces.put(name, wanted);
            awaitListed(end, name);
        }
    }

    /** A ROADM takes a moment to attach an interface to its port. One that has once failed to show that is not waited for. */
    private void awaitListed(Termination end, String name) throws IOException, RefusalException {
        for (int look = 1; discovered().listsInterfaces() && !hasFailedToList; look++) {
            Element data = datastore.get(new Element(ROOT, Release.DEVICE)
                    .add(new Element("circuit-packs")
                            .add("circuit-pack-name", end.circuitPack)
                            .add(new Element("ports").add("port-name", end.port))));
            if (data.texts(ROOT, "circuit-packs", "ports", "interfaces", "interface-name")
                    .contains(name)) {
                return;
            }
            Session.pause(LISTING_PAUSE);
            hasFailedToList = look == LISTING_LOOKS;
        }
    }

    @Override
    public void holdPower(CrossConnect lit) throws IOException, RefusalException {
        Optional<Element> connection = known().connectionFor(lit).filter(found -> !Configuration.isDark(found));
        if (connection.isPresent()) {
            control(connection.get(), "gainLoss", connection.get().number("target-output-power"));
        }
    }

    @Override
    public boolean turnDown(CrossConnect leaving) throws IOException, RefusalException {
        Optional<Element> connection = known().connectionFor(leaving)
                .filter(found -> !Configuration.isOff(found))
                .filter(found -> discovered().output(leaving.out()).orElseThrow().isDegree);
        if (connection.isPresent() && !Configuration.isDark(connection.get())) {
            control(connection.get(), "power", Optional.of(TargetPower.DARK_DBM));
        }
        return connection.isPresent();
    }

    @Override
    public void disconnect(CrossConnect leaving) throws IOException, RefusalException {
        // One that the device has changed in the making is found only by its name.
        Optional<Element> connection = known().connectionFor(leaving)
                .or(() -> discovered()
                        .input(leaving.in())
                        .flatMap(in -> discovered()
                                .output(leaving.out())
                                .map(out -> connectionName(in, out, leaving.channel())))
                        .map(known().connections::get));
        if (connection.isPresent()) {
            String name = connection.get().text("connection-name");
            if (!Configuration.isOff(connection.get())) {
                control(connection.get(), "off", Optional.empty());
            }
            merge(Datastore.deleted(new Element("roadm-connections").add("connection-name", name)));
            known().connections.remove(name);
        }
    }

    /** Each round frees the interfaces below those of the last. */
    @Override
    public void deleteUnused() throws IOException, RefusalException {
        for (List<String> unused = known().unusedInterfaces(); !unused.isEmpty(); unused = known().unusedInterfaces()) {
            for (String name : unused) {
                merge(new Element("interface").add("name", name).add("administrative-state", "outOfService"));
                merge(Datastore.deleted(new Element("interface").add("name", name)));
                known().interfaces.remove(name);
            }
        }
    }

    private void control(Element connection, String mode, Optional<BigDecimal> dbm)
            throws IOException, RefusalException {
        String name = connection.text("connection-name");
        Element changed = connection(
                name, mode, dbm, connection.text("source", "src-if"), connection.text("destination", "dst-if"));
        merge(changed);
        known().connections.put(name, changed);
    }

    private static Element connection(
            String name, String mode, Optional<BigDecimal> dbm, String source, String destination) {
        Element connection =
                new Element("roadm-connections").add("connection-name", name).add("opticalControlMode", mode);
        dbm.ifPresent(target -> connection.add("target-output-power", target));
        return connection
                .add(new Element("source").add("src-if", source))
                .add(new Element("destination").add("dst-if", destination));
    }

    private void merge(Element entry) throws IOException, RefusalException {
        datastore.merge(new Element(ROOT, Release.DEVICE).add(entry));
    }
}

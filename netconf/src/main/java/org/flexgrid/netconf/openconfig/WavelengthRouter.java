package org.flexgrid.netconf.openconfig;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.Channels;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.DeviceModel;
import org.flexgrid.netconf.model.Equipment;
import org.flexgrid.netconf.model.Grid;
import org.flexgrid.netconf.model.Lldp;
import org.flexgrid.netconf.model.OpticalPort;
import org.flexgrid.netconf.model.Settings;
import org.flexgrid.netconf.session.Datastore;
import org.flexgrid.netconf.session.RefusalException;
import org.flexgrid.netconf.xml.Element;
import org.jspecify.annotations.Nullable;

/** A ROADM under openconfig-wavelength-router. Each cross-connect is one media channel. */
final class WavelengthRouter implements DeviceModel {
    static final String NAMESPACE = "http://openconfig.net/yang/wavelength-router";

    private static final String DIRECTION = "(?<![A-Z])(INGRESS|EGRESS|IN|OUT|RX|TX|ADD|DROP)(?![A-Z])";
    private static final String NO_POWER =
            "configured, power not set: a wavelength router keeps its own power profile.";

    private final Datastore datastore;
    private final Settings settings;
    private final Map<Long, String> outputs = new HashMap<>();
    private final List<Element> channels = new ArrayList<>();
    private @Nullable Equipment equipment;

    WavelengthRouter(Datastore datastore, Settings settings) {
        this.datastore = datastore;
        this.settings = settings;
    }

    @Override
    public Equipment discover() throws IOException, RefusalException {
        Components components = new Components(datastore.get(Components.root()));
        List<OpticalPort> ports = new ArrayList<>();
        pairs(components, "INGRESS", "EGRESS", OpticalPort.Role.LINE)
                .forEach(port -> ports.add(port.withNote(NO_POWER)));
        ports.addAll(pairs(components, "ADD", "DROP", OpticalPort.Role.ADD_DROP));
        equipment = new Equipment(components.nameplate("OpenConfig wavelength router"), ports, Lldp.NONE, Map.of());
        return equipment;
    }

    /** The model does not say which two ports belong together. Their names do, or else their common parent. */
    private List<OpticalPort> pairs(Components components, String inType, String outType, OpticalPort.Role role) {
        List<Element> ins = components.portsOfType(inType).collect(toList());
        List<Element> outs = components.portsOfType(outType).collect(toList());
        List<OpticalPort> ports = new ArrayList<>();
        for (Element in : ins) {
            partner(in, ins, outs, WavelengthRouter::stem)
                    .or(() -> partner(in, ins, outs, port -> port.text("state", "parent")))
                    .ifPresent(out -> {
                        long number = OpticalPort.numberFor(in.text("name"));
                        outputs.put(number, out.text("name"));
                        ports.add(new OpticalPort(
                                number,
                                List.of(in.text("name"), out.text("name")),
                                role,
                                Components.isUp(in) && Components.isUp(out),
                                Grid.flexible(settings.band())));
                    });
        }
        return ports;
    }

    private static String stem(Element port) {
        return "_" + port.text("name").toUpperCase(Locale.ROOT).replaceAll(DIRECTION, "");
    }

    /** Present where just one input and one output have this input's key. */
    private static Optional<Element> partner(
            Element in, List<Element> ins, List<Element> outs, Function<Element, String> key) {
        String own = key.apply(in);
        Predicate<Element> matches = port -> key.apply(port).equals(own);
        return own.isEmpty()
                        || ins.stream().filter(matches).count() != 1
                        || outs.stream().filter(matches).count() != 1
                ? Optional.empty()
                : outs.stream().filter(matches).findFirst();
    }

    private Equipment discovered() {
        return requireNonNull(equipment);
    }

    @Override
    public Channels readChannels() throws IOException, RefusalException {
        List<Element> read = datastore
                .getConfig(router(new Element("channel")))
                .all("wavelength-router", "media-channels", "channel");
        channels.clear();
        channels.addAll(read);
        Set<CrossConnect> ours = new HashSet<>();
        Set<CrossConnect> others = new HashSet<>();
        for (Element entry : channels) {
            ownCrossConnect(entry)
                    .ifPresentOrElse(
                            ours::add,
                            () -> spectrumOf(entry)
                                    .ifPresent(channel -> ports(entry)
                                            .forEach(port -> others.add(CrossConnect.of(port, port, channel)))));
        }
        return new Channels(ours, ours, others, false);
    }

    private static Optional<Channel> spectrumOf(Element entry) {
        return entry.number("config", "lower-frequency")
                .flatMap(low -> entry.number("config", "upper-frequency").map(high -> Channel.betweenMHz(low, high)));
    }

    private static String portName(Element entry, String side) {
        return entry.text(side, "config", "port-name");
    }

    private List<Long> ports(Element entry) {
        return Stream.of("source", "dest")
                .flatMap(side -> discovered().port(portName(entry, side)).stream())
                .map(OpticalPort::number)
                .collect(toList());
    }

    private Optional<CrossConnect> ownCrossConnect(Element entry) {
        List<Long> ports = ports(entry);
        return spectrumOf(entry)
                .filter(channel -> entry.text("config", "name").startsWith(CrossConnect.PREFIX)
                        && ports.size() == 2
                        && channel.isOnGrid())
                .map(channel -> CrossConnect.of(ports.get(0), ports.get(1), channel));
    }

    private Optional<Element> entryFor(CrossConnect wanted) {
        return channels.stream()
                .filter(entry -> ownCrossConnect(entry).equals(Optional.of(wanted)))
                .findFirst();
    }

    @Override
    public boolean connect(CrossConnect wanted) throws IOException, RefusalException {
        if (entryFor(wanted).isPresent()) {
            return false;
        }
        Channel channel = wanted.channel();
        String source = discovered().requirePort(wanted.in()).name();
        OpticalPort out = discovered().requirePort(wanted.out());
        String dest = requireNonNull(outputs.get(out.number()));
        out.requirePasses(channel);
        for (Element other : channels) {
            boolean sharesSource = portName(other, "source").equals(source);
            if ((sharesSource || portName(other, "dest").equals(dest))
                    && spectrumOf(other).filter(channel::overlaps).isPresent()) {
                throw discovered()
                        .requirePort(sharesSource ? wanted.in() : wanted.out())
                        .taken(channel, "the media channel " + other.text("index"));
            }
        }
        long index = Components.freeIndex(channels);
        Element entry = new Element("channel")
                .add("index", index)
                .add(new Element("config")
                        .add("index", index)
                        .add("name", name(wanted))
                        .add("lower-frequency", channel.lowMHz())
                        .add("upper-frequency", channel.highMHz())
                        .add("admin-status", "ENABLED"))
                .add(new Element("source").add(new Element("config").add("port-name", source)))
                .add(new Element("dest").add(new Element("config").add("port-name", dest)));
        datastore.merge(router(entry));
        channels.add(entry);
        return false;
    }

    @Override
    public void disconnect(CrossConnect leaving) throws IOException, RefusalException {
        Optional<Element> entry = entryFor(leaving)
                .or(() -> channels.stream()
                        .filter(changed -> changed.text("config", "name").equals(name(leaving)))
                        .findFirst());
        if (entry.isPresent()) {
            datastore.merge(router(Datastore.deleted(
                    new Element("channel").add("index", entry.get().text("index")))));
            channels.remove(entry.get());
        }
    }

    private String name(CrossConnect made) {
        return CrossConnect.PREFIX
                + discovered().port(made.in()).map(OpticalPort::name).orElse("") + "-to-" + outputs.get(made.out())
                + "-" + made.channel().label();
    }

    private static Element router(Element channel) {
        return new Element("wavelength-router", NAMESPACE).add(new Element("media-channels").add(channel));
    }
}

package org.flexgrid.netconf.openconfig;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;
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

/** A transponder under openconfig-terminal-device. Each optical channel is a port, which one edit tunes. */
final class TerminalDevice implements DeviceModel {
    static final String NAMESPACE = "http://openconfig.net/yang/terminal-device";

    private final Datastore datastore;
    private final Settings settings;
    private final LongFunction<Optional<Integer>> modeOfPort;

    /** The names of the optical channels, by port. */
    private final Map<Long, String> transceivers = new HashMap<>();

    private @Nullable Equipment equipment;
    private Element data = new Element("data");

    TerminalDevice(Datastore datastore, Settings settings, LongFunction<Optional<Integer>> modeOfPort) {
        this.datastore = datastore;
        this.settings = settings;
        this.modeOfPort = modeOfPort;
    }

    @Override
    public Equipment discover() throws IOException, RefusalException {
        data = datastore.get(Components.root(), root());
        Components components = new Components(data);
        List<OpticalPort> ports = new ArrayList<>();
        transceivers.clear();
        components.all().filter(any -> any.find("optical-channel").isPresent()).forEach(component -> {
            String name = component.text("name");
            String line = Stream.of("config", "state")
                    .flatMap(part -> component.texts("optical-channel", part, "line-port").stream())
                    .findFirst()
                    .orElse(name);
            // Several carriers of one port cannot be told apart by a link, so the first stands for the port.
            if (transceivers.putIfAbsent(OpticalPort.numberFor(line), name) == null) {
                boolean isTaken = isAnothers(name);
                ports.add(new OpticalPort(
                                OpticalPort.numberFor(line),
                                List.of(line, name),
                                OpticalPort.Role.TRANSCEIVER,
                                !isTaken
                                        && components
                                                .named(line)
                                                .filter(Components::isUp)
                                                .isPresent(),
                                Grid.flexible(settings.band()))
                        .withNote(isTaken ? "someone else has tuned " + name + "." : ""));
            }
        });
        Map<String, Integer> modes = new HashMap<>();
        for (Element mode : data.all("terminal-device", "operational-modes", "mode")) {
            mode.number("mode-id").ifPresent(id -> modes.putIfAbsent(mode.text("state", "description"), id.intValue()));
        }
        equipment = new Equipment(components.nameplate("OpenConfig terminal device"), ports, Lldp.NONE, modes);
        return equipment;
    }

    private static Element root() {
        return new Element("terminal-device", NAMESPACE);
    }

    private void read() throws IOException, RefusalException {
        data = datastore.getConfig(Components.root(), root().select("logical-channels"));
    }

    @Override
    public Channels readChannels() throws IOException, RefusalException {
        read();
        Set<CrossConnect> ours = new HashSet<>();
        Set<CrossConnect> complete = new HashSet<>();
        transceivers.forEach((port, name) -> tuning(name)
                .ifPresent(tuning -> Stream.of(
                                CrossConnect.of(port, port, tuning.channel),
                                CrossConnect.receiver(port, tuning.channel))
                        .filter(tuning::has)
                        .forEach(side -> {
                            ours.add(side);
                            if (isTunedTo(name, tuning)) {
                                complete.add(side);
                            }
                        })));
        return new Channels(ours, complete, Set.of(), false);
    }

    private List<Element> logicalChannels() {
        return data.all("terminal-device", "logical-channels", "channel");
    }

    private Stream<Element> logicalChannelsOn(String transceiver) {
        return logicalChannels().stream()
                .filter(channel -> channel.texts(
                                "logical-channel-assignments", "assignment", "config", "optical-channel")
                        .contains(transceiver));
    }

    private Optional<Element> ownLogicalChannel(String transceiver) {
        return logicalChannelsOn(transceiver)
                .filter(channel -> tuning(channel).isPresent())
                .findFirst();
    }

    private static Optional<Tuning> tuning(Element logicalChannel) {
        return Tuning.parse(logicalChannel.text("config", "description"));
    }

    private Optional<Tuning> tuning(String transceiver) {
        return ownLogicalChannel(transceiver).flatMap(TerminalDevice::tuning);
    }

    private Optional<BigDecimal> setting(String transceiver, String leaf) {
        return new Components(data)
                .named(transceiver)
                .flatMap(component -> component.number("optical-channel", "config", leaf));
    }

    private boolean isTunedTo(String transceiver, Tuning tuning) {
        return setting(transceiver, "frequency").map(BigDecimal::longValue).orElse(0L) == tuning.channel.centerMHz();
    }

    /** One that has a frequency may be lit, unless it has logical channels and all of them are disabled. */
    private boolean isAnothers(String transceiver) {
        List<String> states = logicalChannelsOn(transceiver)
                .map(channel -> channel.text("config", "admin-state"))
                .distinct()
                .collect(toList());
        return tuning(transceiver).isEmpty()
                && setting(transceiver, "frequency").orElse(BigDecimal.ZERO).signum() != 0
                && !states.equals(List.of("DISABLED"));
    }

    @Override
    public boolean connect(CrossConnect wanted) throws IOException, RefusalException {
        OpticalPort port = requireNonNull(equipment).requirePort(wanted.in());
        String name = requireNonNull(transceivers.get(port.number()));
        Optional<Tuning> present = tuning(name);
        if (wanted.in() != wanted.out()) {
            throw new RefusalException("A transceiver's rule must have its port as both input and output.");
        }
        port.requirePasses(wanted.channel());
        if (isAnothers(name)
                || present.filter(old -> !old.channel.equals(wanted.channel())).isPresent()) {
            throw new RefusalException(name + " is tuned to another channel, or by someone else.");
        }
        Tuning tuning = present.orElseGet(() -> new Tuning(wanted.channel(), false, false, settings(name)))
                .with(wanted, true);
        if (!isTunedTo(name, tuning) || present.isEmpty()) {
            Element config = new Element("config")
                    .add("frequency", tuning.channel.centerMHz())
                    .add("target-output-power", settings.transmitPowerDbm());
            modeOfPort.apply(port.number()).ifPresent(mode -> config.add("operational-mode", mode));
            edit(opticalChannel(name, config), logicalChannel(name, tuning));
        } else if (!present.get().has(wanted)) {
            edit(logicalChannel(name, tuning));
        }
        return false;
    }

    private List<String> settings(String transceiver) {
        return Tuning.LEAVES.stream()
                .map(leaf -> setting(transceiver, leaf)
                        .map(BigDecimal::toPlainString)
                        .orElse(""))
                .collect(toList());
    }

    @Override
    public void disconnect(CrossConnect leaving) throws IOException, RefusalException {
        String name = transceivers.getOrDefault(leaving.in(), "");
        Optional<Tuning> rest = tuning(name).filter(old -> old.has(leaving)).map(old -> old.with(leaving, false));
        if (rest.isEmpty()) {
            return;
        }
        if (rest.get().transmits || rest.get().receives) {
            edit(logicalChannel(name, rest.get()));
            return;
        }
        Element config = new Element("config");
        for (int i = 0; i < Tuning.LEAVES.size(); i++) {
            String leaf = Tuning.LEAVES.get(i);
            String earlier = rest.get().earlier.get(i);
            if (!earlier.isEmpty()) {
                config.add(leaf, earlier);
            } else {
                // netconfd checks the value of a leaf even when that is to be deleted.
                setting(name, leaf)
                        .ifPresent(
                                now -> config.add(Datastore.deleted(new Element(leaf).withText(now.toPlainString()))));
            }
        }
        edit(opticalChannel(name, config), logicalChannels(Datastore.deleted(entry(name))));
    }

    private void edit(Element... trees) throws IOException, RefusalException {
        datastore.merge(trees);
        read();
    }

    private static Element opticalChannel(String transceiver, Element config) {
        return Components.root()
                .add(new Element("component")
                        .add("name", transceiver)
                        .add(new Element("optical-channel", NAMESPACE).add(config)));
    }

    /** With only its key. */
    private Element entry(String transceiver) {
        return new Element("channel")
                .add(
                        "index",
                        ownLogicalChannel(transceiver)
                                .map(channel -> channel.text("index"))
                                .orElseGet(() -> String.valueOf(Components.freeIndex(logicalChannels()))));
    }

    private Element logicalChannel(String transceiver, Tuning tuning) {
        Element entry = entry(transceiver);
        Element assignment = new Element("assignment")
                .add("index", 1)
                .add(new Element("config")
                        .add("index", 1)
                        .add("assignment-type", "OPTICAL_CHANNEL")
                        .add("optical-channel", transceiver));
        return logicalChannels(entry.add(new Element("config")
                        .add("index", entry.text("index"))
                        .add("description", tuning)
                        .add("admin-state", "ENABLED"))
                .add(new Element("logical-channel-assignments").add(assignment)));
    }

    private static Element logicalChannels(Element entry) {
        return root().add(new Element("logical-channels").add(entry));
    }
}

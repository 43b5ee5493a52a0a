package org.flexgrid.netconf.openroadm;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.Channels;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.xml.Element;

/** A ROADM's interfaces and connections as they were read, with our edits since. */
final class Configuration {
    private static final BigDecimal TWO = new BigDecimal(2);

    final Map<String, Element> interfaces = new LinkedHashMap<>();
    final Map<String, Element> connections = new LinkedHashMap<>();

    private final Release release;
    private final Map<List<String>, Termination> terminations;

    Configuration(Element device, Release release, Map<List<String>, Termination> terminations) {
        this.release = release;
        this.terminations = terminations;
        device.all("interface").forEach(any -> interfaces.put(any.text("name"), any));
        device.all("roadm-connections").forEach(any -> connections.put(any.text("connection-name"), any));
    }

    static Element filter() {
        return new Element("org-openroadm-device", Release.DEVICE).select("interface", "roadm-connections");
    }

    static boolean isOurs(String name) {
        return name.startsWith(CrossConnect.PREFIX);
    }

    static Optional<BigDecimal> spanLossDb(Collection<Element> interfaces, Termination output) {
        return interfaces.stream()
                .filter(any -> InterfaceType.OTS.isOf(any) && output.supports(any))
                .flatMap(ots -> ots.number("ots", "span-loss-transmit").stream())
                .findFirst();
    }

    /** Towards a degree, power can be set only where the span's loss is known. */
    boolean canSetPower(Termination output) {
        return !output.isDegree || spanLossDb(interfaces.values(), output).isPresent();
    }

    Optional<String> interfaceOn(Termination end, InterfaceType type) {
        return interfaces.values().stream()
                .filter(any -> type.isOf(any) && end.supports(any))
                .map(any -> any.text("name"))
                .findFirst();
    }

    Optional<Termination> terminationOf(Element anInterface) {
        return Optional.ofNullable(terminations.get(
                List.of(anInterface.text("supporting-circuit-pack-name"), anInterface.text("supporting-port"))));
    }

    /** That of a media channel or a network media channel. One that states no width has the models' usual 50 GHz. */
    static Optional<Channel> spectrumOf(Element anInterface) {
        Optional<BigDecimal> low = anInterface.number("mc-ttp", "min-freq");
        Optional<BigDecimal> high = anInterface.number("mc-ttp", "max-freq");
        if (low.isPresent() && high.isPresent()) {
            return Optional.of(Channel.betweenTHz(low.get(), high.get()));
        }
        BigDecimal half = anInterface
                .number("nmc-ctp", "width")
                .orElse(new BigDecimal(50))
                .movePointLeft(3)
                .divide(TWO);
        return anInterface
                .number("nmc-ctp", "frequency")
                .map(center -> Channel.betweenTHz(center.subtract(half), center.add(half)));
    }

    private static Stream<String> ends(Element connection) {
        return Stream.of(connection.text("source", "src-if"), connection.text("destination", "dst-if"));
    }

    private Stream<Element> named(Stream<String> names) {
        return names.flatMap(name -> Stream.ofNullable(interfaces.get(name)));
    }

    /** Its channel is that of the media channels below its ends. */
    private Optional<CrossConnect> crossConnect(Element connection) {
        List<Termination> ports = named(ends(connection))
                .flatMap(nmc -> terminationOf(nmc).stream())
                .collect(toList());
        Set<Channel> channels = named(
                        named(ends(connection)).flatMap(nmc -> nmc.texts(release.supportingInterface).stream()))
                .flatMap(mc -> spectrumOf(mc).stream())
                .collect(toSet());
        return channels.stream()
                .filter(channel -> channels.size() == 1 && ports.size() == 2 && channel.isOnGrid())
                .map(channel -> CrossConnect.of(ports.get(0).number, ports.get(1).number, channel))
                .findFirst();
    }

    /** Our connection that does this. */
    Optional<Element> connectionFor(CrossConnect wanted) {
        return ownConnections()
                .filter(connection -> crossConnect(connection).equals(Optional.of(wanted)))
                .findFirst();
    }

    private Stream<Element> ownConnections() {
        return connections.values().stream().filter(any -> isOurs(any.text("connection-name")));
    }

    static boolean isOff(Element connection) {
        return List.of("", "off").contains(connection.text("opticalControlMode"));
    }

    static boolean isDark(Element connection) {
        return isOff(connection)
                || connection
                        .number("target-output-power")
                        .filter(dbm -> dbm.compareTo(TargetPower.DARK_DBM) <= 0)
                        .isPresent();
    }

    private boolean isComplete(Element connection) {
        return !isDark(connection)
                || named(ends(connection).skip(1))
                        .flatMap(nmc -> terminationOf(nmc).stream())
                        .noneMatch(this::canSetPower);
    }

    /** The interfaces that are another's, or that a connection uses which we cannot read as ours. */
    Stream<Element> interfacesOfOthers() {
        Set<String> borrowed = connections.values().stream()
                .filter(any -> !isOurs(any.text("connection-name"))
                        || crossConnect(any).isEmpty())
                .flatMap(Configuration::ends)
                .collect(toSet());
        return interfaces.values().stream()
                .filter(any -> !isOurs(any.text("name")) || borrowed.contains(any.text("name")));
    }

    /** Those of ours on which nothing rests. An OTS interface that someone has given a span's loss stays. */
    List<String> unusedInterfaces() {
        Set<String> used = Stream.concat(
                        connections.values().stream().flatMap(Configuration::ends),
                        interfaces.values().stream().flatMap(any -> any.texts(release.supportingInterface).stream()))
                .collect(toSet());
        return interfaces.values().stream()
                .filter(any -> any.number("ots", "span-loss-transmit").isEmpty())
                .map(any -> any.text("name"))
                .filter(name -> isOurs(name) && !used.contains(name))
                .collect(toList());
    }

    Channels channels() {
        Set<CrossConnect> ours = new HashSet<>();
        Set<CrossConnect> complete = new HashSet<>();
        ownConnections()
                .forEach(connection -> crossConnect(connection).ifPresent(found -> {
                    ours.add(found);
                    if (isComplete(connection)) {
                        complete.add(found);
                    }
                }));
        Set<CrossConnect> others = interfacesOfOthers()
                .flatMap(any -> spectrumOf(any)
                        .flatMap(channel ->
                                terminationOf(any).map(end -> CrossConnect.of(end.number, end.number, channel)))
                        .stream())
                .collect(toSet());
        return new Channels(ours, complete, others, !unusedInterfaces().isEmpty());
    }
}

package org.flexgrid.pce.app.topology;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.flexgrid.pce.app.config.FlexgridPortConfig;
import org.flexgrid.pce.app.driver.Dialect;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.transmission.Transceiver;
import org.onosproject.net.AnnotationKeys;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Port;
import org.onosproject.net.PortNumber;

/** Finds where lightpaths can end. */
final class AddDropReader {
    private final Wiring wiring;
    private final FibreReader fibres;
    private final Map<DeviceId, Dialect> dialects;
    private final Set<ConnectPoint> linked;
    private final Map<DeviceId, List<Chain>> fromTransponders;

    AddDropReader(Wiring wiring, FibreReader fibres, Map<DeviceId, Dialect> dialects) {
        this.dialects = dialects;
        this.wiring = wiring;
        this.fibres = fibres;
        this.linked = wiring.chains().stream()
                .flatMap(chain -> Stream.of(chain.start(), chain.end()))
                .flatMap(point -> Stream.of(point, wiring.partner(point)))
                .collect(toSet());
        this.fromTransponders = wiring.chains().stream()
                .filter(chain -> wiring.isTransponder(chain.start()) && wiring.isRoadm(chain.end()))
                .collect(groupingBy(chain -> chain.end().deviceId()));
    }

    /** Lowest first. */
    List<AddDrop> read(DeviceId roadm) {
        return Stream.concat(
                        wiring.ports(roadm).stream()
                                .flatMap(port ->
                                        own(
                                                new ConnectPoint(
                                                        roadm,
                                                        PortNumber.portNumber(
                                                                port.number().toLong())),
                                                port)
                                                .stream()),
                        fromTransponders.getOrDefault(roadm, List.of()).stream()
                                .flatMap(chain -> onTransponder(chain).stream()))
                .filter(end -> wiring.config(end.port())
                        .flatMap(FlexgridPortConfig::isAddDrop)
                        .orElse(true))
                .sorted(comparing(AddDrop::port, Points.ORDER))
                .collect(toList());
    }

    /** The name of the regenerator to which it belongs. */
    Optional<String> regenerator(AddDrop end) {
        return wiring.config(end.port())
                .flatMap(FlexgridPortConfig::regenerator)
                .or(() -> wiring.port(end.port()).flatMap(port -> Annotations.name(port, "regenerator")));
    }

    /** Of two one-way ports with no link, the one that is configured adds, or else the lower. */
    private Optional<AddDrop> own(ConnectPoint point, Port port) {
        ConnectPoint partner = wiring.partner(point);
        Predicate<ConnectPoint> isChosen = any -> wiring.config(any)
                .filter(config ->
                        config.isAddDrop().orElse(false) || config.regenerator().isPresent())
                .isPresent();
        boolean isLower = partner.port().toLong() >= point.port().toLong();
        boolean adds = isChosen.test(point)
                ? isLower || !isChosen.test(partner)
                : port.type() == Port.Type.OCH && isLower && !isChosen.test(partner);
        return !adds || linked.contains(point)
                ? Optional.empty()
                : Optional.of(new AddDrop(
                        point.deviceId(),
                        List.of(point),
                        List.of(partner),
                        tuned(Transceiver.IDEAL, List.of(point)),
                        wiring.isEnabled(point) && wiring.isEnabled(partner),
                        names(point)));
    }

    private Optional<AddDrop> onTransponder(Chain up) {
        Optional<Chain> back = wiring.back(up);
        if (back.isEmpty()) {
            wiring.warnings.add("The transponder port " + Points.text(up.start())
                    + " is not used, because no link leads back to it from " + Points.text(wiring.partner(up.end()))
                    + ".");
        }
        if (wiring.config(up.start()).flatMap(FlexgridPortConfig::addDropGroup).isPresent()) {
            wiring.warnings.add("The addDropGroup of the transponder port " + Points.text(up.start())
                    + " is not used. Set it for the ROADM's port " + Points.text(up.end()) + ".");
        }
        return back.map(down -> {
            List<ConnectPoint> adding =
                    Stream.concat(Stream.of(up.start()), up.ports().stream()).collect(toList());
            List<ConnectPoint> dropping =
                    Stream.concat(down.ports().stream(), Stream.of(down.end())).collect(toList());
            Transceiver bare = new Transceiver(
                    Math.max(fibres.accessKm(up), fibres.accessKm(down)), Integer.MIN_VALUE, Integer.MAX_VALUE, true);
            return new AddDrop(
                    up.end().deviceId(),
                    adding,
                    dropping,
                    tuned(bare, adding)
                            .on(requireNonNull(dialects.get(up.start().deviceId()))
                                    .grid()),
                    wiring.isUp(up) && wiring.isUp(down),
                    names(up.start()));
        });
    }

    private Transceiver tuned(Transceiver bare, List<ConnectPoint> ports) {
        Frequencies fixed = wiring.port(ports.get(0))
                .filter(port -> "false".equals(port.annotations().value("tunable")))
                .flatMap(port -> Annotations.json(port, "lambda", json -> fixedTo(json.get("lambda"))))
                .orElse(Frequencies.ALL);
        return ports.stream()
                .map(point -> wiring.configured(point).isBounded() ? wiring.configured(point) : wiring.stated(point))
                .reduce(fixed, Frequencies::within)
                .limiting(bare);
    }

    private static Frequencies fixedTo(Element lambda) {
        long hertz = lambda.get("channelSpacing")
                .choice(ChannelSpacing.class)
                .frequency()
                .asHz();
        int n = (int) (hertz
                * lambda.get("spacingMultiplier").integer(-10_000, 10_000)
                / ChannelSpacing.CHL_6P25GHZ.frequency().asHz());
        return new Frequencies(n, n);
    }

    private List<String> names(ConnectPoint point) {
        return Stream.concat(
                        Stream.of(wiring.name(point.deviceId())),
                        wiring.port(point).stream()
                                .flatMap(port -> Stream.concat(
                                        Stream.of(port.number().name()),
                                        Annotations.name(port, AnnotationKeys.PORT_NAME).stream())))
                .collect(toList());
    }
}

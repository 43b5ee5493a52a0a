package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.topology.Annotations;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.spectrum.Channel;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.device.DeviceService;

/** What drivers tell users through two annotations: a port's {@code note}, and a device's {@code refusedRules}. */
public final class DriverRemarks {
    private static final String REFUSALS = "refusedRules";

    private final DeviceService devices;
    private final Function<DeviceId, String> names;

    public DriverRemarks(DeviceService devices, Function<DeviceId, String> names) {
        this.devices = devices;
        this.names = names;
    }

    /** The notes of the ports from which its light leaves, and the refusals of its rules. Each begins with its device's name. */
    public List<String> about(Claim claim) {
        Stream<String> notes = claim.portPaths().passages().stream()
                .flatMap(passage -> Stream.ofNullable(
                                devices.getPort(new ConnectPoint(passage.device(), passage.out())))
                        .flatMap(port -> Stream.ofNullable(port.annotations().value("note")))
                        .map(note -> remark(passage.device(), note)));
        boolean anyRefuses = claim.portPaths().passages().stream()
                .flatMap(passage -> Stream.ofNullable(devices.getDevice(passage.device())))
                .anyMatch(device -> device.annotations().value(REFUSALS) != null);
        return Stream.concat(
                        notes,
                        anyRefuses
                                ? refusals(CrossConnect.of(claim).collect(toList()), Instant.EPOCH).stream()
                                : Stream.empty())
                .distinct()
                .collect(toList());
    }

    /** Why devices have refused these rules since then. */
    public List<String> refusals(Collection<CrossConnect> rules, Instant since) {
        return rules.stream()
                .flatMap(rule -> Stream.ofNullable(devices.getDevice(rule.device()))
                        .flatMap(device ->
                                Annotations.json(device, REFUSALS, json -> messages(json, rule, since)).stream())
                        .flatMap(List::stream)
                        .map(message -> remark(rule.device(), message)))
                .distinct()
                .collect(toList());
    }

    private static List<String> messages(Element json, CrossConnect rule, Instant since) {
        return json.itemsOf(REFUSALS).stream()
                .filter(refusal -> refusal.get("time").longInteger() >= since.toEpochMilli()
                        && rule.ports()
                                .equals(List.of(
                                        refusal.get("in").longInteger(),
                                        refusal.get("out").longInteger()))
                        && rule.channel()
                                .filter(channel -> isOf(refusal, channel))
                                .isPresent())
                .map(refusal -> refusal.get("message").rawText())
                .collect(toList());
    }

    private static boolean isOf(Element refusal, Channel channel) {
        return refusal.get("n").longInteger() == channel.n() && refusal.get("m").longInteger() == channel.m();
    }

    private String remark(DeviceId device, String text) {
        return names.apply(device) + ": " + Words.printable(text);
    }
}

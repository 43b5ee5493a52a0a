package org.flexgrid.emulator.plant;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import org.onlab.packet.ChassisId;
import org.onosproject.net.AnnotationKeys;
import org.onosproject.net.CltSignalType;
import org.onosproject.net.DefaultAnnotations;
import org.onosproject.net.Device;
import org.onosproject.net.OduSignalType;
import org.onosproject.net.Port;
import org.onosproject.net.PortNumber;
import org.onosproject.net.device.DefaultDeviceDescription;
import org.onosproject.net.device.DefaultPortDescription;
import org.onosproject.net.device.DeviceDescription;
import org.onosproject.net.device.PortDescription;

/** A unit and its ports in ONOS's terms. */
public final class Descriptions {
    /** What a tunable port reports before it is tuned: 193.1 THz, 50 GHz wide. */
    private static final String UNTUNED =
            "{\"channelSpacing\":\"CHL_6P25GHZ\",\"gridType\":\"FLEX\",\"slotGranularity\":4,\"spacingMultiplier\":0}";

    private static final Map<Socket.Role, Port.Type> TYPES = Map.of(
            Socket.Role.ADD_DROP, Port.Type.OCH,
            Socket.Role.TRANSCEIVER, Port.Type.OCH,
            Socket.Role.CLIENT, Port.Type.ODUCLT,
            Socket.Role.PACKET, Port.Type.COPPER);

    private Descriptions() {}

    public static DeviceDescription device(Unit unit) {
        DefaultAnnotations.Builder annotations = DefaultAnnotations.builder()
                .set(AnnotationKeys.NAME, unit.name())
                .set(
                        AnnotationKeys.DRIVER,
                        unit.type() == Device.Type.TERMINAL_DEVICE
                                ? "flexgrid-emulator-transponder"
                                : unit.dialect().driver());
        unit.node()
                .position()
                .ifPresent(position -> annotations
                        .set(AnnotationKeys.LATITUDE, String.valueOf(position.latitude()))
                        .set(AnnotationKeys.LONGITUDE, String.valueOf(position.longitude())));
        if (!unit.node().fixedGridGHz().isEmpty()) {
            annotations.set(
                    "fixedGridGHz",
                    unit.node().fixedGridGHz().stream().map(String::valueOf).collect(joining("|")));
        }
        unit.node().minWidthGHz().ifPresent(ghz -> annotations.set("minWidthGHz", String.valueOf(ghz)));
        unit.node().maxWidthGHz().ifPresent(ghz -> annotations.set("maxWidthGHz", String.valueOf(ghz)));
        unit.node().widthStepGHz().ifPresent(ghz -> annotations.set("widthStepGHz", String.valueOf(ghz)));
        return new DefaultDeviceDescription(
                unit.id().uri(),
                unit.type(),
                "Flexgrid PCE",
                "emulated",
                "1",
                unit.id().toString(),
                new ChassisId(),
                annotations.build());
    }

    public static List<PortDescription> ports(Plant plant, Unit unit) {
        return unit.sockets().stream().map(socket -> port(plant, unit, socket)).collect(toList());
    }

    /** It is disabled while it has lost its signal. ONOS's optical model makes its kinds of port from the annotations. */
    public static PortDescription port(Plant plant, Unit unit, Socket socket) {
        Port.Type type = TYPES.getOrDefault(socket.role(), Port.Type.OMS);
        DefaultAnnotations.Builder annotations = DefaultAnnotations.builder().putAll(socket.annotations());
        if (type == Port.Type.OMS || socket.role() == Socket.Role.TRANSCEIVER) {
            annotations
                    .set("minFrequency", socket.band().lowMHz() + "000000")
                    .set("maxFrequency", socket.band().highMHz() + "000000");
        }
        if (type == Port.Type.OMS) {
            // ONOS asks for a port's slices again only when the port changes.
            annotations
                    .set("grid", String.valueOf(Math.round(unit.node().centerStepGHz() * 1e9)))
                    .set("answers", String.valueOf(plant.answers(unit)));
        } else if (type == Port.Type.OCH) {
            annotations
                    .set("signalType", OduSignalType.ODU4.name())
                    .set("tunable", "true")
                    .set("lambda", UNTUNED);
        } else if (type == Port.Type.ODUCLT) {
            annotations.set("signalType", CltSignalType.CLT_100GBE.name());
        }
        return DefaultPortDescription.builder()
                .withPortNumber(number(plant, socket))
                .isEnabled(plant.hasSignal(unit.point(socket)))
                .type(type)
                .portSpeed(0)
                .annotations(annotations.build())
                .build();
    }

    /** Links cite the plain number, whether or not the port has a name. */
    public static PortNumber number(Plant plant, Socket socket) {
        return plant.equipment().has("namedPorts")
                ? PortNumber.portNumber(socket.number(), socket.role().name().replace('_', '-') + "-" + socket.number())
                : PortNumber.portNumber(socket.number());
    }
}

package org.flexgrid.netconf.onos;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Comparator;
import java.util.List;
import org.flexgrid.netconf.device.DeviceState;
import org.flexgrid.netconf.device.Refusal;
import org.flexgrid.netconf.device.Text;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.Equipment;
import org.flexgrid.netconf.model.Grid;
import org.flexgrid.netconf.model.Nameplate;
import org.flexgrid.netconf.model.OpticalPort;
import org.onlab.packet.ChassisId;
import org.onosproject.net.AnnotationKeys;
import org.onosproject.net.DefaultAnnotations;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.OduSignalType;
import org.onosproject.net.Port;
import org.onosproject.net.PortNumber;
import org.onosproject.net.SparseAnnotations;
import org.onosproject.net.device.DefaultDeviceDescription;
import org.onosproject.net.device.DefaultPortDescription;
import org.onosproject.net.device.DeviceDescription;
import org.onosproject.net.device.PortDescription;

/** A device and its ports in ONOS's terms. */
final class Descriptions {
    static final String REFUSALS = "refusedRules";

    /** ONOS's optical model wants a signal on each OCH port. */
    private static final String ANY_SIGNAL =
            "{\"gridType\":\"FLEX\",\"channelSpacing\":\"CHL_6P25GHZ\",\"spacingMultiplier\":0,\"slotGranularity\":4}";

    private Descriptions() {}

    /**
     * ONOS chooses the driver by the manufacturer and the two versions. It would wipe out a driver's annotation, and then fail to
     * announce the device, as soon as an operator gave the device a name in the network configuration.
     */
    static DeviceDescription device(DeviceId id, DeviceState state) {
        Equipment equipment = state.equipment().orElseThrow();
        Nameplate plate = equipment.nameplate();
        Grid grid = equipment.commonGrid();
        DefaultAnnotations.Builder annotations = DefaultAnnotations.builder()
                .set(AnnotationKeys.PROTOCOL, "NETCONF")
                .set("standard", plate.standard())
                .set("vendor", Text.line(plate.vendor()))
                .set("model", Text.line(plate.model()))
                .set("software", Text.line(plate.software()))
                // A device that changes is made anew, and so lets go of the driver's classes from before an upgrade.
                .set("sessionSince", state.since().toString())
                .putAll(refusals(state.refusals()));
        if (!plate.nodeId().isEmpty()) {
            annotations.set(AnnotationKeys.NAME, Text.line(plate.nodeId()));
        }
        if (!plate.position().isEmpty()) {
            annotations
                    .set(AnnotationKeys.LATITUDE, plate.position().get(0).toPlainString())
                    .set(AnnotationKeys.LONGITUDE, plate.position().get(1).toPlainString());
        }
        if (equipment.isTransponder()) {
            annotations.set("namedModes", "true");
        } else {
            Grid free = Grid.flexible(equipment.ports().iterator().next().grid().band());
            limit(annotations, "minWidthGHz", grid.leastMHz(), grid.leastMHz() > free.leastMHz());
            limit(annotations, "maxWidthGHz", grid.greatestMHz(), grid.greatestMHz() < free.greatestMHz());
            limit(annotations, "widthStepGHz", grid.widthStepMHz(), grid.widthStepMHz() > free.widthStepMHz());
        }
        return new DefaultDeviceDescription(
                id.uri(),
                equipment.isTransponder() ? Device.Type.TERMINAL_DEVICE : Device.Type.ROADM,
                "Flexgrid NETCONF",
                equipment.isTransponder() ? "transponder" : "ROADM",
                "1",
                Text.line(plate.serial()),
                new ChassisId(),
                annotations.build());
    }

    private static void limit(DefaultAnnotations.Builder annotations, String key, long megahertz, boolean applies) {
        setOrRemove(annotations, key, applies ? Channel.gigahertz(megahertz).toPlainString() : "");
    }

    /** ONOS has no other place for the reason why a rule failed. */
    static SparseAnnotations refusals(List<Refusal> refusals) {
        ArrayNode json = JsonNodeFactory.instance.arrayNode();
        for (Refusal refusal : refusals) {
            json.addObject()
                    .put("in", refusal.crossConnect().in())
                    .put("out", refusal.crossConnect().out())
                    .put("n", refusal.crossConnect().channel().n())
                    .put("m", refusal.crossConnect().channel().m())
                    .put("time", refusal.time().toEpochMilli())
                    .put("message", refusal.message());
        }
        return setOrRemove(DefaultAnnotations.builder(), REFUSALS, refusals.isEmpty() ? "" : json.toString())
                .build();
    }

    /** ONOS keeps an annotation that a later description merely lacks. */
    private static DefaultAnnotations.Builder setOrRemove(
            DefaultAnnotations.Builder annotations, String key, String value) {
        return value.isEmpty() ? annotations.remove(key) : annotations.set(key, value);
    }

    /** Line ports come first, since ONOS takes its time over registering ports. */
    static List<PortDescription> ports(Equipment equipment) {
        long centerStepMHz = equipment.commonGrid().centerStepMHz();
        return equipment.ports().stream()
                .sorted(Comparator.comparing(OpticalPort::role))
                .map(port -> port(port, centerStepMHz))
                .collect(toList());
    }

    private static PortDescription port(OpticalPort port, long centerStepMHz) {
        DefaultAnnotations.Builder annotations = DefaultAnnotations.builder()
                .set(AnnotationKeys.PORT_NAME, Text.line(port.name()))
                .set("minFrequency", hertz(port.grid().band().lowMHz()))
                .set("maxFrequency", hertz(port.grid().band().highMHz()));
        if (port.role() == OpticalPort.Role.ADD_DROP) {
            setOrRemove(annotations, "addDropGroup", port.group());
        } else {
            setOrRemove(annotations, "note", Text.line(port.note()));
        }
        boolean isLine = port.role() == OpticalPort.Role.LINE;
        if (isLine) {
            annotations.set("grid", hertz(centerStepMHz));
        } else {
            annotations
                    .set("signalType", OduSignalType.ODU4.name())
                    .set("tunable", "true")
                    .set("lambda", ANY_SIGNAL);
        }
        return DefaultPortDescription.builder()
                .withPortNumber(PortNumber.portNumber(port.number()))
                .isEnabled(port.isUp())
                .type(isLine ? Port.Type.OMS : Port.Type.OCH)
                .portSpeed(0)
                .annotations(annotations.build())
                .build();
    }

    private static String hertz(long megahertz) {
        return megahertz + "000000";
    }
}

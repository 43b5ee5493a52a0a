package org.flexgrid.emulator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.onosproject.net.DeviceId;
import org.onosproject.net.flow.FlowRule;

/** What the emulated equipment remembers, so that, like real equipment, it outlives any controller. */
interface PlantStore {
    String BLUEPRINT = "blueprint";
    String FAULTS = "faults";

    Optional<String> text(String key);

    /** In one step, whatever other controllers do. */
    void changeText(String key, UnaryOperator<Optional<String>> change);

    List<FlowRule> rules(DeviceId device);

    /** {@code all} gives the device's rules as they are now. */
    void changeRules(DeviceId device, List<FlowRule> added, List<FlowRule> removed, Supplier<List<FlowRule>> all);

    /** By transmitter. */
    Map<String, Integer> interruptions();

    void addInterruptions(String transmitter, int count);

    void clearInterruptions();
}

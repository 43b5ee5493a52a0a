package org.flexgrid.pce.tapi.context;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.report.PortSpectrum;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.spectrum.Channel;

/** Ranges of frequencies, in MHz. */
final class SpectrumTree {
    /** Those that the model has a word for, coarsest first. */
    private static final List<Double> STEPS_GHZ = List.of(100.0, 50.0, 25.0, 12.5, 6.25);

    private SpectrumTree() {}

    static ObjectNode band(Channel channel) {
        return Json.object()
                .put("upper-frequency", String.valueOf(channel.highMHz()))
                .put("lower-frequency", String.valueOf(channel.lowMHz()));
    }

    /** With the grid of the ROADM's channels. Of several fixed grids it names the finest. */
    static ObjectNode band(Channel channel, Node roadm) {
        List<Double> fixed = roadm.grid().spacingsGHz();
        double own = fixed.isEmpty() ? roadm.centerStepGHz() : fixed.get(0);
        double stepGHz =
                STEPS_GHZ.stream().filter(step -> own % step == 0).findFirst().orElseThrow();
        ObjectNode json = band(channel);
        json.putObject("frequency-constraint")
                .put("grid-type", fixed.isEmpty() ? "FLEX" : "DWDM")
                .put("adjustment-granularity", "G_" + Words.number(stepGHz).replace('.', '_') + "GHZ");
        return json;
    }

    /** What the photonic model adds to a port. */
    static ObjectNode pool(PortSpectrum spectrum, Node roadm) {
        ObjectNode json = Json.object();
        ObjectNode pool = json.putObject("mc-pool");
        pool.set("supportable-spectrum", Json.array(spectrum.supported(), range -> band(range, roadm)));
        pool.set("available-spectrum", Json.array(spectrum.available(), range -> band(range, roadm)));
        pool.set("occupied-spectrum", Json.array(spectrum.occupied(), range -> band(range, roadm)));
        return json;
    }
}

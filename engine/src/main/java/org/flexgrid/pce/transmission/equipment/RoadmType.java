package org.flexgrid.pce.transmission.equipment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flexgrid.pce.network.LineElement;
import org.flexgrid.pce.transmission.Comb;
import org.flexgrid.pce.transmission.Decibels;
import org.flexgrid.pce.transmission.Impairment;
import org.flexgrid.pce.transmission.Stage;

/** A ROADM of the library. Immutable. */
public final class RoadmType {
    /** Under these keys its detailed impairments come before what the network states of it. */
    public static final String ADD_OSNR = "add-osnr";

    public static final String DROP_OSNR = "drop-osnr";
    public static final String PATH_PMD = "roadm-pmd";
    public static final String PATH_PDL = "roadm-pdl";
    public static final String PATH_LOSS = "roadm-maxloss";

    private static final String BY_CARRIER = "target_pch_out_db";
    private static final String BY_BAUD = "target_psd_out_mWperGHz";
    private static final String BY_WIDTH = "target_out_mWperSlotWidth";

    /** The ways in which it can level the carriers that it sends. It has one. */
    public static final List<String> POWER_TARGETS = List.of(BY_CARRIER, BY_BAUD, BY_WIDTH);

    final List<String> boosters;
    final List<String> preamplifiers;
    private final Map<String, Double> figures;

    /** The figures have GNPy's keys and units. The lists name the amplifiers that may stand beside it, if only some may. */
    public RoadmType(Map<String, Double> figures, List<String> boosters, List<String> preamplifiers) {
        this.figures = Map.copyOf(figures);
        this.boosters = List.copyOf(boosters);
        this.preamplifiers = List.copyOf(preamplifiers);
    }

    /** With what the network states of one in place of the library's figures. */
    RoadmType as(LineElement roadm) {
        Map<String, Double> all = new HashMap<>(figures);
        if (POWER_TARGETS.stream().anyMatch(roadm.figures()::containsKey)) {
            all.keySet().removeAll(POWER_TARGETS);
        }
        all.putAll(roadm.figures());
        return new RoadmType(all, boosters, preamplifiers);
    }

    double targetDbm(Comb carriers) {
        return figures.containsKey(BY_CARRIER)
                ? figure(BY_CARRIER)
                : Decibels.of(figure(BY_BAUD) * carriers.baudGBd() + figure(BY_WIDTH) * carriers.spacingGHz());
    }

    /** Of {@link #ADD_OSNR} or {@link #DROP_OSNR}. The two share "add_drop_osnr" equally. */
    double osnrDb(String key) {
        return figures.getOrDefault(
                key, figures.getOrDefault("add_drop_osnr", Double.POSITIVE_INFINITY) + Decibels.of(2));
    }

    double lossDb() {
        return figure(PATH_LOSS);
    }

    Stage.Builder passed(Stage.Builder stage) {
        return stage.adding(Impairment.PMD, 1e12 * figures.getOrDefault(PATH_PMD, figure("pmd")))
                .adding(Impairment.PDL, figures.getOrDefault(PATH_PDL, figure("pdl")));
    }

    private double figure(String key) {
        return figures.getOrDefault(key, 0.0);
    }
}

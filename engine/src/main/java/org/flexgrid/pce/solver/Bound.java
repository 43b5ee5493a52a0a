package org.flexgrid.pce.solver;

import java.util.Map;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.transmission.Signal;

/** A value of the objective that no plan beats, on any routes. It looks at each demand alone. */
final class Bound {
    private Bound() {}

    static double of(Problem problem) {
        Map<String, Lightpath> kept = problem.kept();
        double worth = 0;
        int spectrumSlots = 0;
        for (Demand demand : problem.demands()) {
            Lightpath lightpath = kept.get(demand.id());
            int lowestTop = lightpath != null
                    ? lightpath.firstSlot() + lightpath.slots()
                    : problem.narrowestSignal(demand).map(Signal::slots).orElse(Integer.MAX_VALUE);
            if (lowestTop <= problem.profile().band().slots()) {
                worth += problem.worth(demand);
                spectrumSlots = Math.max(spectrumSlots, lowestTop);
            }
        }
        return problem.objective() == Objective.SERVED ? worth : spectrumSlots;
    }
}

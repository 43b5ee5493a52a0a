package org.flexgrid.pce.transmission.equipment;

import org.flexgrid.pce.network.LineElement;
import org.flexgrid.pce.transmission.FibreType;

/** One fibre or splice of a span, with its losses. Immutable. */
final class FibreSection {
    /** Of standard single-mode fibre, which GNPy takes all fibre to be like. */
    private static final double USUAL_AREA_M2 = 83e-12;

    private static final double USUAL_DISPERSION = 16.7e-6;
    private static final double CORE_AREA_M2 = Math.PI * 4.2e-6 * 4.2e-6;
    private static final double GAMMA_TIMES_AREA = 2 * Math.PI * 2.6e-20 / 1550e-9;
    private static final double USUAL_RAMAN_PER_W_KM_THZ = 0.028;
    private static final double USUAL_SPLICE_DB = 1;

    final double lengthKm;

    /** What is lost before the light enters the fibre. */
    final double inputDb;

    /** All that is lost. */
    final double lossDb;

    final double pmdPs;
    final FibreType type;
    private final double areaM2;

    /** {@code addedDb} is padding at its input, and {@code agingDb} the allowance at its output. */
    FibreSection(LineElement element, EquipmentLibrary library, double addedDb, double agingDb) {
        boolean isFibre = element.kind() == LineElement.Kind.FIBRE;
        double dbPerKm = element.figure("loss_coef").orElse(0);
        lengthKm = element.figure("length").orElse(0);
        inputDb = isFibre
                ? addedDb
                        + element.figure("att_in").orElse(0)
                        + element.figure("con_in").orElse(library.rule("con_in"))
                : 0;
        lossDb = isFibre
                ? inputDb
                        + lengthKm * dbPerKm
                        + element.figure("lumped_loss").orElse(0)
                        + element.figure("con_out").orElse(library.rule("con_out"))
                        + agingDb
                : element.figure("loss").orElse(USUAL_SPLICE_DB);
        pmdPs = 1e12 * element.figure("pmd_coef").orElse(0) * Math.sqrt(1000 * lengthKm);
        areaM2 = element.figure("effective_area")
                .orElse(GAMMA_TIMES_AREA / element.figure("gamma").orElse(GAMMA_TIMES_AREA / USUAL_AREA_M2));
        double beta2 = FibreType.beta2(1e6 * element.figure("dispersion").orElse(USUAL_DISPERSION));
        // Fibres whose losses round alike share the sums of their interference.
        type = new FibreType(
                Math.max(0.001, Math.rint(1000 * dbPerKm) / 1000),
                beta2,
                element.figure("dispersion_slope").stream()
                        .map(slope -> FibreType.beta3(beta2, slope / 1000))
                        .sum(),
                1000 * GAMMA_TIMES_AREA / areaM2,
                USUAL_RAMAN_PER_W_KM_THZ * USUAL_AREA_M2 / areaM2);
    }

    /** The nonlinear coefficient over that at 1550 nm. The mode of a step-index fibre shrinks as the frequency rises. */
    double gammaFactor(double frequencyTHz) {
        double ratio = frequencyTHz / FibreType.REFERENCE_THZ;
        return ratio * (1 + areaM2 / CORE_AREA_M2 * Math.log(ratio));
    }
}

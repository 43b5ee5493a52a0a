package org.flexgrid.pce.online;

import org.flexgrid.pce.spectrum.Spectrum;

/** The first route with room, at its lowest free slots. */
final class FirstFitPolicy implements Policy {
    @Override
    public boolean choose(Spectrum spectrum, Allocation allocation) {
        Choices choices = allocation.choices();
        for (int choice = 0; choice < choices.widths.length; choice++) {
            int first = choices.startsAnywhere
                    ? spectrum.firstFit(choices.fibres[choice], choices.widths[choice])
                    : spectrum.firstFit(choices.fibres[choice], choices.widths[choice], choices.starts[choice]);
            if (first != Spectrum.NO_FIT) {
                allocation.take(choice, first);
                return true;
            }
        }
        return false;
    }
}

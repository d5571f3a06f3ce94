package org.stiefelexplorer.figures.internal.ratios;

import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.plot.Numbers;

/** Where a run's ratios lie on the axis: as they are, or as the user's values. Residuals run the other way. */
record Scale(Run run, ValueWords words, boolean inValues) {
    static Scale of(Run run, boolean inValues) {
        return new Scale(run, ValueWords.of(run.instance()), inValues);
    }

    double at(double ratio) {
        return inValues ? words.shown(run.relaxation().valueAt(ratio)) : ratio;
    }

    String text(double ratio) {
        return inValues ? words.value(run.relaxation().valueAt(ratio)) : Numbers.ratio(ratio);
    }

    boolean isReversed() {
        return inValues && words.isResidual();
    }

    String title() {
        if (inValues) {
            return words.title() + (isReversed() ? ": smaller is better" : "");
        }
        return run.instance().lifted().offset() == 0
                ? "Ratio: value ÷ upper bound"
                : "Ratio: (value + offset) ÷ (upper bound + offset)";
    }

    String boundName() {
        return inValues ? words.boundTitle() : "Upper bound";
    }
}

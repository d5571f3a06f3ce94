package org.stiefelexplorer.figures;

import java.util.List;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.figures.internal.sweeps.SweepChart;
import org.stiefelexplorer.figures.internal.sweeps.SweepTables;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Table;

/** A sweep's results against the quantity that it varies. The key of a point is the {@link Sweep.Point} that it shows. */
public final class SweepFigures {
    private SweepFigures() {}

    private static SweepChart chart(Sweep sweep) {
        return new SweepChart(sweep, List.of(), SweepChart.Spot::point);
    }

    public static Figure meanRatio(Sweep sweep) {
        return chart(sweep).meanRatio();
    }

    public static Figure bestRatio(Sweep sweep) {
        return chart(sweep).bestRatio();
    }

    public static Figure times(Sweep sweep) {
        return chart(sweep).times();
    }

    public static Figure rank(Sweep sweep) {
        return chart(sweep).rank();
    }

    /** The expected best of N samples against N, for one m, or one whole value of whatever else is varied. */
    public static Figure bestOfN(Sweep sweep, int m) {
        return chart(sweep).bestOfN(m);
    }

    /** One row for each instance and scheme. */
    public static Table table(Sweep sweep) {
        return SweepTables.points(sweep);
    }
}

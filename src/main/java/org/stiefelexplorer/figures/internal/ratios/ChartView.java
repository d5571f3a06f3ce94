package org.stiefelexplorer.figures.internal.ratios;

import java.util.Optional;

/**
 * How a {@link RatioChart} is looked at.
 *
 * @param overlaid whether the histograms share one row
 * @param fitted whether the axis spans the samples rather than all ratios; one in values always does
 * @param shaded whether the stretch from the best known value to the bound, which holds the optimum, is shaded
 * @param inValues whether the axis is in the user's values, or residuals, rather than in ratios
 * @param pinned an earlier run, drawn in outline under this one
 */
public record ChartView(
        boolean overlaid, boolean fitted, boolean shaded, boolean inValues, Optional<RatioChart> pinned) {
    public static ChartView plain(boolean overlaid) {
        return new ChartView(overlaid, false, false, false, Optional.empty());
    }
}

package org.stiefelexplorer.figures.internal.guarantees;

import java.util.Locale;
import java.util.Set;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.theory.Guarantees;

/** The lines that the plot of guarantees can show. */
public enum GuaranteeCurve {
    RELAX_AND_PROJECT("Relax and project"),
    ONE_THIRD("1/3 alone"),
    BETA("β(n, m) alone"),
    BETA_FOR_RANK("β for W*'s rank"),
    TWO_OVER_PI_M("2/(πm) alone"),
    GROTHENDIECK("Grothendieck"),
    DEFLATION("Deflation"),
    BLOCK_DIAGONAL("Deflation, block diagonal"),
    DOMINANT("Deflation, dominant A"),
    UNIFORM("Uniform"),
    TIGHT("The tight instance"),
    BARRIER("The barrier of 2/π");

    /** The method, the ceiling that shows it sharp, and the two schemes that it improves on. */
    public static final Set<GuaranteeCurve> FEW = Set.of(RELAX_AND_PROJECT, TIGHT, DEFLATION, UNIFORM);

    private final String title;

    GuaranteeCurve(String title) {
        this.title = title;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** For a tick box. */
    public String title() {
        return title;
    }

    /** In the colour of its scheme. */
    Style style(int rank) {
        Style ours = SchemeStyles.of(Scheme.RELAX_AND_PROJECT);
        Ink deflation = SchemeStyles.of(Scheme.DEFLATION).ink();
        return switch (this) {
            case RELAX_AND_PROJECT -> ours.named("relax and project: never under 1/3");
            case ONE_THIRD -> Style.solid("1/3: relax and project", ours.ink());
            case BETA -> new Style("β(n, m)", ours.ink(), Marker.SQUARE, Style.Line.DASHED);
            case BETA_FOR_RANK -> new Style("β for rank " + rank, ours.ink(), Marker.DIAMOND, Style.Line.DASHED);
            case TWO_OVER_PI_M -> Style.dashed("2/(πm)", ours.ink());
            case GROTHENDIECK ->
                Style.dashed(
                        "1/(2√2): Grothendieck",
                        SchemeStyles.of(Scheme.GROTHENDIECK).ink());
            case DEFLATION -> SchemeStyles.of(Scheme.DEFLATION).named("1/m²: deflation");
            case BLOCK_DIAGONAL -> Style.solid("1/m: block diagonal A", deflation);
            case DOMINANT -> Style.dashed("1/(2m): dominant A", deflation);
            case UNIFORM -> SchemeStyles.of(Scheme.UNIFORM).named("1/(nm): uniform");
            case TIGHT ->
                new Style(
                        "(m + 2)/(3m): tight instance, for a large enough n",
                        Ink.VIOLET,
                        Marker.STAR,
                        Style.Line.SOLID);
            case BARRIER -> Style.dashed("2/π: the barrier as m grows, unless P = NP", Ink.MUTED);
        };
    }

    /** The ratio, for n rows, which may be infinite, and a W* of this rank. */
    double at(double n, int m, int rank) {
        return switch (this) {
            case RELAX_AND_PROJECT -> Guarantees.relaxAndProject(n, m);
            case ONE_THIRD -> Guarantees.ONE_THIRD;
            case BETA -> Guarantees.beta(n, m);
            case BETA_FOR_RANK -> Guarantees.betaForRank(rank, m);
            case TWO_OVER_PI_M -> Guarantees.twoOverPiM(m);
            case GROTHENDIECK -> Guarantees.GROTHENDIECK;
            case DEFLATION -> Guarantees.deflation(m);
            case BLOCK_DIAGONAL -> Guarantees.deflationBlockDiagonal(m);
            case DOMINANT -> 0.5 / m;
            case UNIFORM -> Guarantees.uniform(n, m);
            case TIGHT -> Guarantees.tight(m);
            case BARRIER -> Guarantees.TWO_OVER_PI;
        };
    }
}

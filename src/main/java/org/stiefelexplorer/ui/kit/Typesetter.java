package org.stiefelexplorer.ui.kit;

import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.PathIterator;
import java.lang.Character.UnicodeBlock;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.canvas.Canvas;
import org.jfree.fx.FXGraphics2D;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.MacroInfo;
import org.scilab.forge.jlatexmath.ParseException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import org.stiefelexplorer.problem.InputException;

/** Turns LaTeX into outlines, which stay crisp at any size and take their colour from the theme. It is slow, and not for the JavaFX thread. */
public final class Typesetter {
    /** The type size that outlines are made at. */
    static final float SIZE = 100;

    /** An SVG path and the box around it. */
    record Outline(String path, double width, double height) {}

    /** Commands that would read files or change the typesetter for later formulas. */
    private static final Pattern FORBIDDEN = Pattern.compile(
            "\\\\(includegraphics|(re)?new(command|environment)|def|DeclareMath\\w*|jlm\\w*|magnification)");

    static {
        // A formula may come from a stranger, so those commands are removed as well, however one might spell them.
        TeXFormula unusedButLoadsTheCommands = new TeXFormula("x");
        MacroInfo.Commands.keySet()
                .removeIf(name -> FORBIDDEN.matcher("\\" + name).lookingAt());
        // The fonts for Greek and Cyrillic prose are left out, so such letters are symbols or come from the system.
        DefaultTeXFont.loadedAlphabets.addAll(
                List.of(UnicodeBlock.GREEK, UnicodeBlock.GREEK_EXTENDED, UnicodeBlock.CYRILLIC));
        Arrays.fill(TeXFormula.symbolTextMappings, 0x370, 0x400, null);
        // The bold font has no omicron, which looks like o.
        TeXFormula.symbolMappings['ο'] = null;
        TeXFormula.symbolFormulaMappings['ο'] = "o";
    }

    private Typesetter() {}

    /** Refuses a formula that cannot be typeset, with the reason. */
    public static void check(String latex) {
        outline(latex);
    }

    static synchronized Outline outline(String latex) {
        Matcher forbidden = FORBIDDEN.matcher(latex);
        if (forbidden.find() || latex.length() > 1_000) {
            throw new InputException(
                    latex.length() > 1_000
                            ? "The formula is longer than 1,000 characters."
                            : "A formula may not use " + forbidden.group() + ".");
        }
        try {
            TeXIcon icon = new TeXFormula(latex).createTeXIcon(TeXConstants.STYLE_DISPLAY, SIZE);
            Collector collector = new Collector();
            icon.paintIcon(null, collector, 0, 0);
            return new Outline(collector.path.toString(), icon.getIconWidth(), icon.getIconHeight());
        } catch (RuntimeException mistake) {
            throw new InputException(
                    "The formula cannot be typeset"
                            + (mistake instanceof ParseException
                                    ? ": "
                                            + String.valueOf(mistake.getMessage())
                                                    .strip()
                                    : "."),
                    mistake);
        }
    }

    /** Keeps what would be drawn. FXGraphics2D itself would draw the glyphs in the wrong font. */
    private static final class Collector extends FXGraphics2D {
        private final StringBuilder path = new StringBuilder();

        Collector() {
            super(new Canvas().getGraphicsContext2D());
        }

        @Override
        public void drawChars(char[] characters, int offset, int length, int x, int y) {
            fill(getFont()
                    .createGlyphVector(new FontRenderContext(null, true, true), new String(characters, offset, length))
                    .getOutline(x, y));
        }

        /** Frames and strokes, as those of \boxed and \cancel. */
        @Override
        public void draw(Shape shape) {
            fill(getStroke().createStrokedShape(shape));
        }

        @Override
        public void fill(Shape shape) {
            double[] points = new double[6];
            for (PathIterator pieces = shape.getPathIterator(getTransform()); !pieces.isDone(); pieces.next()) {
                int kind = pieces.currentSegment(points);
                path.append("MLQCZ".charAt(kind));
                for (int i = 0; i < "22460".charAt(kind) - '0'; i++) {
                    path.append(Math.round(10 * points[i]) / 10.0).append(' ');
                }
            }
        }
    }
}

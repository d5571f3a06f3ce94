package org.stiefelexplorer.plot;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.util.Map;

/**
 * A line of text as outlines, which look the same in every viewer. It is set in Inter, as in the window. The
 * mathematical signs that Inter lacks come from TeX's symbol font, and other scripts from the system's fonts.
 */
final class Lettering {
    /** Outlines are taken at this size and then scaled, so that no hinting bends them. */
    private static final float SIZE = 200;

    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
    private static final Font REGULAR = load("/org/stiefelexplorer/assets/fonts/Inter-Regular.otf");
    private static final Font BOLD = load("/org/stiefelexplorer/assets/fonts/Inter-Bold.otf");
    private static final Font SYMBOLS = load("/org/scilab/forge/jlatexmath/fonts/maths/jlm_cmsy10.ttf");

    /** Signs, and their places in the symbol font. */
    private static final Map<Character, Integer> SIGNS =
            Map.of('⟨', 104, '⟩', 105, '⊗', 173, '⊕', 169, '⪯', 185, '⪰', 186, '≺', 193, '≻', 194, '∈', 50);

    private final Path2D outline = new Path2D.Double();
    private double advance;

    Lettering(String text, boolean bold) {
        Font inter = bold ? BOLD : REGULAR;
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            Integer sign = SIGNS.get(letter);
            if (sign == null && letter != 'ᵀ') {
                plain.append(Character.isISOControl(letter) ? ' ' : letter);
                continue;
            }
            append(plain.toString(), inter);
            plain.setLength(0);
            if (sign == null) {
                append(inter.deriveFont(0.66f * SIZE), 'T', 0.36);
            } else {
                append(SYMBOLS, (char) sign.intValue(), 0.05);
            }
        }
        append(plain.toString(), inter);
    }

    /** One glyph, raised by a share of the type's size. */
    private void append(Font font, char letter, double rise) {
        GlyphVector glyph = font.createGlyphVector(CONTEXT, new char[] {letter});
        outline.append(glyph.getOutline((float) advance, (float) -rise * SIZE), false);
        advance += glyph.getGlyphPosition(1).getX();
    }

    private void append(String text, Font inter) {
        if (text.isEmpty()) {
            return;
        }
        AttributedString styled = new AttributedString(text, Map.of(TextAttribute.FONT, inter));
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (!inter.canDisplay(text.codePointAt(at))) {
                Font system = new Font(Font.DIALOG, inter.equals(BOLD) ? Font.BOLD : Font.PLAIN, (int) SIZE);
                styled.addAttribute(TextAttribute.FONT, system, at, text.offsetByCodePoints(at, 1));
            }
        }
        TextLayout layout = new TextLayout(styled.getIterator(), CONTEXT);
        outline.append(layout.getOutline(AffineTransform.getTranslateInstance(advance, 0)), false);
        advance += layout.getAdvance();
    }

    private static Font load(String resource) {
        try (InputStream in = requireNonNull(Lettering.class.getResourceAsStream(resource), resource)) {
            return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(SIZE);
        } catch (IOException | FontFormatException damaged) {
            throw new IllegalStateException("The font " + resource + " could not be read.", damaged);
        }
    }

    double width(double size) {
        return advance * size / SIZE;
    }

    /** The outline, with the middle of its line at the place given. */
    Shape outline(double x, double y, Surface.Type type) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.quadrantRotate(type.upward() ? -1 : 0);
        place.translate(-type.anchor() * width(type.size()), 0.36 * type.size());
        place.scale(type.size() / SIZE, type.size() / SIZE);
        return place.createTransformedShape(outline);
    }
}

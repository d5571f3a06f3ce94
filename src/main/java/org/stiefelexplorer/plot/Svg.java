package org.stiefelexplorer.plot;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Base64;
import java.util.stream.IntStream;

/** Figures as SVG documents. All text is escaped, so a name from a user's file stays text. */
public final class Svg implements Surface {
    private static final int MOST_DRAWN_CELLS = 2_500;

    private final StringBuilder body = new StringBuilder();
    private int clips;

    private Svg() {}

    /** At a size that suits a slide, on white. */
    public static String of(Figure figure) {
        return of(figure, Zoom.NONE, Palette.LIGHT, 800, 500, 14);
    }

    public static String of(Figure figure, Zoom zoom, Palette palette, double width, double height, double em) {
        Svg svg = new Svg();
        new Renderer(svg, palette, em).drawTitled(figure, zoom, width, height);
        return svg.document(figure, number(width), number(height), number(width) + " " + number(height));
    }

    /** At a size on paper. */
    public static String of(Figure figure, Zoom zoom, Page page) {
        Svg svg = new Svg();
        page.draw(figure, zoom, svg);
        return svg.document(
                figure,
                number(page.width()) + "pt",
                number(page.height()) + "pt",
                number(page.width() / page.scale()) + " " + number(page.height() / page.scale()));
    }

    private String document(Figure figure, String width, String height, String extent) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\""
                + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + extent
                + "\" font-family=\"Inter, Helvetica, Arial, sans-serif\">\n<title>"
                + escaped(figure.title()) + "</title>\n" + body + "</svg>\n";
    }

    @Override
    public void stroke(double[] x, double[] y, int argb, double width, boolean dashed) {
        element("polyline points=\"" + points(x, y) + "\" fill=\"none\" stroke-linejoin=\"round\" stroke-width=\""
                + number(width) + "\"" + (dashed ? " stroke-dasharray=\"5 4\"" : "") + paint("stroke", argb));
    }

    @Override
    public void fill(double[] x, double[] y, int argb) {
        element("polygon points=\"" + points(x, y) + "\"" + paint("fill", argb));
    }

    @Override
    public void rectangle(Box box, int argb) {
        element("rect" + place(box) + paint("fill", argb));
    }

    @Override
    public void circle(double x, double y, double radius, int argb) {
        element("circle cx=\"" + number(x) + "\" cy=\"" + number(y) + "\" r=\"" + number(radius) + "\""
                + paint("fill", argb));
    }

    @Override
    public void text(String text, double x, double y, Type type) {
        body.append("<text x=\"" + number(x) + "\" y=\"" + number(y + 0.35 * type.size()) + "\" font-size=\""
                + number(type.size()) + "\""
                + (type.bold() ? " font-weight=\"bold\"" : "")
                + (type.anchor() == 0 ? "" : " text-anchor=\"" + (type.anchor() == 1 ? "end" : "middle") + "\"")
                + (type.upward() ? " transform=\"rotate(-90 " + number(x) + " " + number(y) + ")\"" : "")
                + paint("fill", type.argb()) + ">" + escaped(text) + "</text>\n");
    }

    /** An estimate, since the viewer chooses the font. It errs on the wide side. */
    @Override
    public double textWidth(String text, double size, boolean bold) {
        return (bold ? 1.07 : 1)
                * size
                * text.codePoints()
                        .mapToDouble(c -> " .,:;'()/ijltfrI".indexOf(c) >= 0
                                ? 0.32
                                : "mwMW".indexOf(c) >= 0 || c > 0x2E80 ? 0.92 : 0.61)
                        .sum();
    }

    @Override
    public void raster(int[] argb, int columns, Box box) {
        if (argb.length > MOST_DRAWN_CELLS) {
            element("image" + place(box)
                    + " preserveAspectRatio=\"none\" image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\" xlink:href=\"data:image/png;base64,"
                    + Base64.getEncoder().encodeToString(Png.encode(argb, columns)) + "\"");
            return;
        }
        double width = box.width() / columns;
        double height = box.height() * columns / argb.length;
        body.append("<g shape-rendering=\"crispEdges\">\n");
        for (int i = 0; i < argb.length; i++) {
            int row = i / columns;
            rectangle(
                    new Box(box.left() + i % columns * width, box.top() + row * height, width + 0.02, height + 0.02),
                    argb[i]);
        }
        body.append("</g>\n");
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        String id = "clip" + clips++;
        body.append("<clipPath id=\"" + id + "\"><rect" + place(box) + "/></clipPath>\n<g clip-path=\"url(#" + id
                + ")\">\n");
        drawing.run();
        body.append("</g>\n");
    }

    private void element(String content) {
        body.append('<').append(content).append("/>\n");
    }

    private static String place(Box box) {
        return " x=\"" + number(box.left()) + "\" y=\"" + number(box.top()) + "\" width=\"" + number(box.width())
                + "\" height=\"" + number(box.height()) + "\"";
    }

    private static String points(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .mapToObj(i -> number(x[i]) + "," + number(y[i]))
                .collect(joining(" "));
    }

    private static String paint(String attribute, int argb) {
        int alpha = argb >>> 24;
        return " " + attribute + "=\"#" + Integer.toHexString(argb | 0xFF000000).substring(2) + "\""
                + (alpha == 255 ? "" : " " + attribute + "-opacity=\"" + number(alpha / 255.0) + "\"");
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Characters that XML cannot hold at all become the replacement character. */
    private static String escaped(String text) {
        StringBuilder result = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> result.append("&amp;");
                case '<' -> result.append("&lt;");
                case '>' -> result.append("&gt;");
                case '\n', '\r', '\t' -> result.append(' ');
                default ->
                    result.appendCodePoint(
                            c < 0x20 || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
            }
        });
        return result.toString();
    }
}

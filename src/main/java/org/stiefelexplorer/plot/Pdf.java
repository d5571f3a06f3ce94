package org.stiefelexplorer.plot;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.stiefelexplorer.linalg.Work;

/** Figures as vector PDF documents of one page. Text is drawn as outlines, so the file needs no font. */
public final class Pdf implements Surface {
    private static final int MOST_DRAWN_CELLS = 2_500;

    /** A larger grid is an image of at least so many pixels a side, since some viewers blur what they enlarge. */
    private static final int LEAST_IMAGE_SIDE = 1_200;

    private static final int ROUND_JOIN = 1;

    private interface Drawing {
        void draw() throws IOException;
    }

    private final PDDocument document;
    private final PDPageContentStream pen;
    private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

    private Pdf(PDDocument document, PDPageContentStream pen) {
        this.document = document;
        this.pen = pen;
    }

    public static void write(Figure figure, Zoom zoom, Page page, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage sheet = new PDPage(new PDRectangle((float) page.width(), (float) page.height()));
            document.addPage(sheet);
            document.getDocumentInformation().setTitle(figure.title());
            document.getDocumentInformation().setCreator("Stiefel Explorer");
            try (PDPageContentStream pen = new PDPageContentStream(document, sheet)) {
                float scale = (float) page.scale();
                pen.transform(new org.apache.pdfbox.util.Matrix(scale, 0, 0, -scale, 0, (float) page.height()));
                pen.setLineJoinStyle(ROUND_JOIN);
                page.draw(figure, zoom, new Pdf(document, pen));
            }
            // Object streams would raise the version to 1.6, of which pdfLaTeX warns.
            document.save(out, CompressParameters.NO_COMPRESSION);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    @Override
    public void stroke(double[] x, double[] y, int argb, double width, boolean dashed) {
        paint(
                path(x, y),
                argb,
                () -> {
                    pen.setStrokingColor(channel(argb, 16), channel(argb, 8), channel(argb, 0));
                    pen.setLineWidth((float) width);
                    pen.setLineDashPattern(dashed ? new float[] {5, 4} : new float[0], 0);
                },
                pen::stroke);
    }

    @Override
    public void fill(double[] x, double[] y, int argb) {
        fill(path(x, y), argb);
    }

    @Override
    public void rectangle(Box box, int argb) {
        fill(shape(box), argb);
    }

    @Override
    public void circle(double x, double y, double radius, int argb) {
        fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), argb);
    }

    @Override
    public void text(String text, double x, double y, Type type) {
        fill(new Lettering(text, type.bold()).outline(x, y, type), type.argb());
    }

    @Override
    public double textWidth(String text, double size, boolean bold) {
        return new Lettering(text, bold).width(size);
    }

    @Override
    public void raster(int[] argb, int columns, Box box) {
        int rows = argb.length / columns;
        if (argb.length > MOST_DRAWN_CELLS) {
            int wide = Math.max(1, LEAST_IMAGE_SIDE / columns);
            int high = Math.max(1, LEAST_IMAGE_SIDE / rows);
            BufferedImage image = new BufferedImage(columns * wide, rows * high, BufferedImage.TYPE_INT_RGB);
            for (int i = 0; i < image.getHeight(); i++) {
                Work.checkpoint();
                for (int j = 0; j < image.getWidth(); j++) {
                    image.setRGB(j, i, argb[i / high * columns + j / wide]);
                }
            }
            apart(() -> pen.drawImage(
                    LosslessFactory.createFromImage(document, image),
                    (float) box.left(),
                    (float) box.bottom(),
                    (float) box.width(),
                    (float) -box.height()));
            return;
        }
        // Each cell reaches under the next ones, so that a viewer which smooths edges shows no seams.
        for (int i = 0; i < argb.length; i++) {
            int row = i / columns;
            int column = i % columns;
            rectangle(
                    Box.between(
                            box.left() + box.width() * column / columns,
                            box.top() + box.height() * row / rows,
                            box.left() + box.width() * Math.min(column + 1.5, columns) / columns,
                            box.top() + box.height() * Math.min(row + 1.5, rows) / rows),
                    argb[i]);
        }
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        apart(() -> {
            trace(shape(box));
            pen.clip();
            drawing.run();
        });
    }

    private void fill(Shape shape, int argb) {
        paint(
                shape,
                argb,
                () -> pen.setNonStrokingColor(channel(argb, 16), channel(argb, 8), channel(argb, 0)),
                pen::fill);
    }

    /** A shape that is empty, or that has a place which is not a number, is left out, as it is in the window. */
    private void paint(Shape shape, int argb, Drawing setUp, Drawing finish) {
        Work.checkpoint();
        Rectangle2D bounds = shape.getBounds2D();
        double extent = bounds.getWidth() + bounds.getHeight();
        if (extent > 0 && extent < Float.MAX_VALUE) {
            apart(() -> {
                if (argb >>> 24 != 255) {
                    pen.setGraphicsStateParameters(opacities.computeIfAbsent(argb >>> 24, Pdf::opacity));
                }
                setUp.draw();
                trace(shape);
                finish.draw();
            });
        }
    }

    /** Draws in a graphics state that is given back afterwards. */
    private void apart(Drawing drawing) {
        try {
            pen.saveGraphicsState();
            drawing.draw();
            pen.restoreGraphicsState();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void trace(Shape shape) throws IOException {
        float[] p = new float[6];
        float x = 0;
        float y = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> pen.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> pen.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO ->
                    pen.curveTo(
                            (x + 2 * p[0]) / 3,
                            (y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                case PathIterator.SEG_CUBICTO -> pen.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> pen.closePath();
            }
            int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = p[end];
            y = p[end + 1];
        }
    }

    private static Shape path(double[] x, double[] y) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(x[i] + y[i])) {
                continue;
            }
            if (path.getCurrentPoint() == null) {
                path.moveTo(x[i], y[i]);
            } else {
                path.lineTo(x[i], y[i]);
            }
        }
        return path;
    }

    private static Shape shape(Box box) {
        return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
    }

    private static float channel(int argb, int shift) {
        return (argb >> shift & 0xFF) / 255f;
    }

    private static PDExtendedGraphicsState opacity(int alpha) {
        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
        state.setStrokingAlphaConstant(alpha / 255f);
        state.setNonStrokingAlphaConstant(alpha / 255f);
        return state;
    }
}

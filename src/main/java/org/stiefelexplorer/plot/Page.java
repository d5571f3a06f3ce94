package org.stiefelexplorer.plot;

/**
 * The sheet that a figure is exported on. Lengths are in points, of which an inch has 72.
 *
 * @param typeSize of the axes' labels
 * @param titled whether the title stands above the figure, which a caption would repeat
 */
public record Page(double width, double height, double typeSize, Palette palette, boolean titled) {
    /** Figures are laid out with type of this size and then scaled, so that lines keep their weight beside the text. */
    public static final double EM = 14;

    public Page {
        if (!(width > 0 && height > 0 && typeSize > 0 && Double.isFinite(width * height * typeSize))) {
            throw new IllegalArgumentException("A page's width, height and type size must be positive.");
        }
    }

    /** The points that one unit of the layout takes. */
    public double scale() {
        return typeSize / EM;
    }

    /** Draws in the layout's units, which the surface has to multiply by the {@link #scale}. */
    public void draw(Figure figure, Zoom zoom, Surface surface) {
        Box whole = new Box(0, 0, width / scale(), height / scale());
        Renderer renderer = new Renderer(surface, palette, EM);
        if (titled) {
            renderer.drawTitled(figure, zoom, whole.width(), whole.height());
        } else {
            surface.rectangle(whole, palette.argb(Ink.BACKGROUND, 1));
            renderer.draw(figure, zoom, whole.grown(-EM / 3));
        }
    }
}

package org.stiefelexplorer.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PdfTest {
    private static final Surface.Type PLAIN = new Surface.Type(0xFF000000, 100, false, 0, false);

    private static PDDocument written(String title, Mark mark, Page page) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Pdf.write(Figure.drawing(title, 1, 1, List.of(mark), Table.of(List.of(), List.of())), Zoom.NONE, page, out);
        return Loader.loadPDF(out.toByteArray());
    }

    @ParameterizedTest
    @EnumSource
    void aFigureIsOnePageOfPathsAtItsSizeAndInItsTheme(Palette palette) throws IOException {
        Mark upperHalf = frame -> {
            frame.polygon(new double[] {-1, 1, 1, -1}, new double[] {0, 0, 1, 1}, Ink.BLUE, 1);
            frame.line(0, Double.NaN, 1, 1, Ink.GREEN, 0.5, 1, true);
        };
        try (PDDocument document = written("a) \\ (b\n", upperHalf, new Page(300, 200, 9, palette, true))) {
            PDPage page = document.getPage(0);
            assertThat(document.getNumberOfPages()).isOne();
            assertThat(document.getDocumentInformation().getTitle()).isEqualTo("a) \\ (b\n");
            assertThat(page.getResources().getXObjectNames()).isEmpty();
            assertThat(page.getResources().getFontNames()).isEmpty();
            BufferedImage picture = new PDFRenderer(document).renderImageWithDPI(0, 72);
            assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(300, 200);
            assertThat(picture.getRGB(150, 60)).isEqualTo(palette.argb(Ink.BLUE, 1));
            assertThat(picture.getRGB(150, 160)).isEqualTo(palette.argb(Ink.BACKGROUND, 1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 100})
    void aGridOfColoursStandsTheRightWayUp(int side) throws IOException {
        int[] cells = IntStream.range(0, side * side)
                .map(i -> i / side < side / 2 && i % side < side / 2 ? 0xFFFF0000 : 0xFF0000FF)
                .toArray();
        Mark grid = frame -> frame.surface().raster(cells, side, frame.area());
        try (PDDocument document = written("", grid, new Page(200, 200, 9, Palette.LIGHT, false))) {
            BufferedImage picture = new PDFRenderer(document).renderImageWithDPI(0, 72);
            assertThat(List.of(picture.getRGB(50, 50), picture.getRGB(150, 50), picture.getRGB(50, 150)))
                    .containsExactly(0xFFFF0000, 0xFF0000FF, 0xFF0000FF);
        }
    }

    @Test
    void everySignHasAnOutlineAndLeavesTheLineWhereItWas() {
        Rectangle2D alone = new Lettering("H", false).outline(0, 0, PLAIN).getBounds2D();
        assertThat("ᵀ⟨⟩⊗⊕⪯⪰≺≻∈‖Σλ√₁ₖ−".chars()).allSatisfy(sign -> {
            String text = Character.toString(sign);
            assertThat(new Lettering(text, false)
                            .outline(0, 0, PLAIN)
                            .getBounds2D()
                            .getWidth())
                    .isGreaterThan(5);
            assertThat(new Lettering(text + "H", false)
                            .outline(-new Lettering(text, false).width(100), 0, PLAIN)
                            .contains(alone.getMinX() + 3, alone.getMaxY() - 1))
                    .isTrue();
        });
    }

    @Test
    void anSvgOnAPageHasThePagesSize() {
        Page page = new Page(300, 200, 7, Palette.LIGHT, false);
        assertThat(page.scale()).isCloseTo(0.5, within(1e-15));
        assertThat(Svg.of(Figure.drawing("T", 1, 1, List.of(), Table.of(List.of(), List.of())), Zoom.NONE, page))
                .contains("width=\"300pt\" height=\"200pt\" viewBox=\"0 0 600 400\"");
    }
}

package org.stiefelexplorer.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.WindowTest;

class PageDialogTest extends WindowTest {
    private void open() {
        app.click("histogram-export");
        app.click("export-pdf");
    }

    private void set(String id, String text) {
        TextField field = app.node(id, TextField.class);
        Driver.run(() -> field.setText(text));
    }

    @Test
    void aDarkWindowSavesALightPdfOfTheChosenSizeAndRemembersIt() throws IOException {
        Driver.run(() -> app.desk.appearance().dark().set(true));
        open();
        app.click("page-size-1");
        set("page-width", "2");
        assertThat(app.text("page-error")).isEqualTo("Width must be between 3 and 120 cm.");
        assertThat(app.node("page-save", Button.class).isDisabled()).isTrue();
        set("page-width", "12,7");
        Path pdf = folder.resolve("ratios.pdf");
        app.picks.add(pdf);
        app.click("page-save");
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(document.getPage(0).getMediaBox().getWidth()).isCloseTo(5 * 72, within(0.01f));
            assertThat(new PDFRenderer(document).renderImage(0).getRGB(1, 1)).isEqualTo(0xFFFFFFFF);
        }

        open();
        app.click("page-format-2");
        app.click("page-light");
        Path png = folder.resolve("ratios.png");
        app.picks.add(png);
        app.click("page-save");
        assertThat(ImageIO.read(png.toFile()).getWidth()).isCloseTo(5 * 300, within(1));
        assertThat(ImageIO.read(png.toFile()).getRGB(1, 1) & 0xFF).isLessThan(0x40);
    }
}

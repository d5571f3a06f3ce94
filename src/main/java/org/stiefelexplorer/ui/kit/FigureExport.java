package org.stiefelexplorer.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.stiefelexplorer.files.AtomicFile;
import org.stiefelexplorer.files.Csv;
import org.stiefelexplorer.files.internal.writing.TableFiles;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Page;
import org.stiefelexplorer.plot.Palette;
import org.stiefelexplorer.plot.Pdf;
import org.stiefelexplorer.plot.Png;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.plot.Zoom;

/** A plot's menu: its picture and its numbers, to a file or the clipboard, as zoomed and in the present theme. */
final class FigureExport {
    private static final double WIDTH = 800;
    private static final double HEIGHT = 500;

    /** Pixels for each point of a PNG, enough for a projector. */
    private static final int DENSITY = 2;

    /** The same at a size on paper: 300 to the inch. */
    private static final double PRINT_DENSITY = 300.0 / 72;

    /** In pixels. A canvas is one texture, and graphics cards limit its size. */
    private static final int LONGEST_SIDE = 4_000;

    private final Desk desk;
    private final PlotView plot;
    private final String name;

    FigureExport(Desk desk, PlotView plot, String name) {
        this.desk = desk;
        this.plot = plot;
        this.name = name;
    }

    List<MenuItem> items() {
        return List.of(
                item("png", "Save as PNG…", figure -> savePng(picture(figure))),
                item("svg", "Save as SVG…", this::saveSvg),
                item("pdf", "Save as PDF, or at another size…", this::saveOnPage),
                item(
                        "csv",
                        "Save the numbers as CSV…",
                        figure -> save("csv", file -> TableFiles.forSpreadsheet(figure.table(), file))),
                new SeparatorMenuItem(),
                item("copy-picture", "Copy the picture", figure -> {
                    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, picture(figure)));
                    desk.status().set("Copied the picture");
                }),
                item(
                        "copy-numbers",
                        "Copy the numbers",
                        figure -> new Lane(desk)
                                .compute(
                                        "Copying",
                                        () -> Csv.tabbed(figure.table()),
                                        text -> desk.copy(text, "the numbers"))));
    }

    private MenuItem item(String id, String text, Consumer<Figure> action) {
        MenuItem item = new MenuItem(text);
        item.setId("export-" + id);
        item.setOnAction(event -> plot.figure().ifPresent(action));
        return item;
    }

    private void save(String ending, Consumer<Path> write) {
        desk.writing().save("Export the plot", name, List.of(ending), write);
    }

    private Page screenPage() {
        return new Page(WIDTH, HEIGHT, Page.EM, desk.appearance().palette(), true);
    }

    private void saveSvg(Figure figure) {
        Zoom zoom = plot.zoom().get();
        Palette palette = desk.appearance().palette();
        saveText("svg", () -> Svg.of(figure, zoom, palette, WIDTH, HEIGHT, Page.EM));
    }

    private void saveOnPage(Figure figure) {
        Zoom zoom = plot.zoom().get();
        new PageDialog(desk, figure, zoom).show((ending, page) -> {
            switch (ending) {
                case "pdf" -> save(ending, file -> AtomicFile.write(file, out -> Pdf.write(figure, zoom, page, out)));
                case "svg" -> saveText(ending, () -> Svg.of(figure, zoom, page));
                default ->
                    savePng(picture(
                            figure,
                            page,
                            Math.min(PRINT_DENSITY, LONGEST_SIDE / Math.max(page.width(), page.height()))));
            }
        });
    }

    private void saveText(String ending, Supplier<String> text) {
        save(ending, file -> AtomicFile.writeText(file, out -> out.write(text.get())));
    }

    private void savePng(Image image) {
        int width = (int) image.getWidth();
        int[] pixels = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
        save("png", file -> AtomicFile.write(file, out -> out.write(Png.encode(pixels, width))));
    }

    private Image picture(Figure figure) {
        return picture(figure, screenPage(), DENSITY);
    }

    private Image picture(Figure figure, Page page, double density) {
        Canvas canvas = new Canvas(Math.floor(density * page.width()), Math.floor(density * page.height()));
        canvas.getGraphicsContext2D().scale(density * page.scale(), density * page.scale());
        page.draw(figure, plot.zoom().get(), new CanvasSurface(canvas.getGraphicsContext2D()));
        Image picture = canvas.snapshot(null, null);
        Textures.free(List.of(canvas));
        return picture;
    }
}

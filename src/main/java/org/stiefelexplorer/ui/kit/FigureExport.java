package org.stiefelexplorer.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.stiefelexplorer.files.AtomicFile;
import org.stiefelexplorer.files.Csv;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Palette;
import org.stiefelexplorer.plot.Png;
import org.stiefelexplorer.plot.Renderer;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.plot.Zoom;

/** A plot's menu: its picture and its numbers, to a file or the clipboard, as zoomed and in the present theme. */
final class FigureExport {
    private static final double WIDTH = 800;
    private static final double HEIGHT = 500;
    private static final double EM = 14;

    /** Pixels for each point of a PNG, enough for a projector. */
    private static final int DENSITY = 2;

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
                item("png", "Save as PNG…", this::savePng),
                item("svg", "Save as SVG…", this::saveSvg),
                item(
                        "csv",
                        "Save the numbers as CSV…",
                        figure -> save("csv", file -> Exporter.table(figure.table(), file))),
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

    private void saveSvg(Figure figure) {
        Zoom zoom = plot.zoom().get();
        Palette palette = desk.appearance().palette();
        save(
                "svg",
                file -> AtomicFile.writeText(file, out -> out.write(Svg.of(figure, zoom, palette, WIDTH, HEIGHT, EM))));
    }

    private void savePng(Figure figure) {
        Image image = picture(figure);
        int width = (int) image.getWidth();
        int[] pixels = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
        save("png", file -> AtomicFile.write(file, out -> out.write(Png.encode(pixels, width))));
    }

    private Image picture(Figure figure) {
        Canvas canvas = new Canvas(DENSITY * WIDTH, DENSITY * HEIGHT);
        canvas.getGraphicsContext2D().scale(DENSITY, DENSITY);
        new Renderer(
                        new CanvasSurface(canvas.getGraphicsContext2D()),
                        desk.appearance().palette(),
                        EM)
                .drawTitled(figure, plot.zoom().get(), WIDTH, HEIGHT);
        return canvas.snapshot(null, null);
    }
}

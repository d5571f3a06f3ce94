package org.stiefelexplorer.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.stage.WindowEvent;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Svg;

class FilesInTheWindowTest extends WindowTest {
    @Test
    void aFileThatLeavesSomethingUnsaidGetsTheDialog() {
        app.menu("open", Fixtures.path("files/not-symmetric.csv"));
        assertThat(app.table("import-preview").get(0).get(0)).isEqualTo("17.5");
        assertThat(Driver.get(app.node("import-open", Button.class)::isDisabled))
                .isTrue();
        app.choose("import-m", "n = 4, m = 3");
        assertThat(app.text("import-notes")).contains("not symmetric");
        app.click("import-open");
        assertThat(app.exploreRun().relaxation().upperBound()).isCloseTo(168.90098, within(1e-3));
        assertThat(app.runCommand().json().at("/relaxation/upperBound").asDouble())
                .isEqualTo(app.exploreRun().relaxation().upperBound());
        assertThat(app.desk.preferences().recentFiles())
                .containsExactly(Fixtures.path("files/not-symmetric.csv").toAbsolutePath());
    }

    @Test
    void aBadFileNamesItsFaultAndLeavesTheScreenAlone() {
        Run before = app.exploreRun();
        app.menu("open", Fixtures.path("files/short-row.csv"));
        assertThat(app.text("notice")).contains("short-row.csv", "Line 7");
        assertThat(app.exploreRun()).isSameAs(before);
        app.menu("open", Fixtures.path("files/grouped.csv"));
        assertThat(app.text("notice")).contains("\"site\"");
        assertThat(app.exploreRun().relaxation().upperBound()).isCloseTo(13.030843, within(1e-4));
    }

    @Test
    void pastedCellsCanBeEditedAndClosingAsksBeforeTheyAreLost() {
        Driver.run(() -> app.desk.copy("2\t0,5\n0,5\t1\n", "cells"));
        app.menu("paste");
        app.choose("import-m", "n = 2, m = 1");
        app.click("import-open");
        app.click("edit");
        TextField entry = app.node("entry-1-2", TextField.class);
        Driver.run(() -> entry.setText("x"));
        assertThat(app.text("matrix-error")).contains("Row 1, column 2", "not a number");
        Driver.run(() -> entry.setText("0"));
        assertThat(app.text("entry-2-1")).isEqualTo("0");
        app.click("matrix-apply");
        assertThat(app.exploreRun().relaxation().upperBound()).isCloseTo(2, within(1e-5));

        app.choose("family", "PCA");
        app.menu("quit");
        app.click("dismiss");
        app.menu("quit");
        app.click("save");
        assertThat(Driver.get(app.desk.stage()::isShowing))
                .as("after the file dialog was cancelled")
                .isTrue();
        app.menu("quit");
        app.picks.add(folder.resolve("kept.json"));
        app.click("save");
        assertThat(Driver.get(app.desk.stage()::isShowing)).isFalse();
        assertThat(Importer.read(Source.of(folder.resolve("kept.json")), Map.of(), note -> {})
                        .instance()
                        .objective()
                        .toMatrix())
                .isEqualTo(Matrix.diagonal(2, 1));
    }

    @Test
    void aSavedExperimentReopensToTheSamePictures() {
        app.type("seed", 8);
        app.type("keep", 2);
        String histogram = Svg.of(app.figure("histogram"));
        List<List<String>> table = app.table("results-table");
        app.menu("save", folder.resolve("run.json"));
        app.click("reset");
        app.menu("open", folder.resolve("run.json"));
        assertThat(Svg.of(app.figure("histogram"))).isEqualTo(histogram);
        assertThat(app.table("results-table"))
                .as("the times too, since nothing is run again")
                .isEqualTo(table);
        assertThat(app.text("seed")).isEqualTo("8");

        app.click("go-max-cut");
        app.click("mode-1");
        app.click("add-node");
        String graph = Svg.of(app.figure("graph"));
        app.menu("save", folder.resolve("graph.json"));
        assertThat(app.unsaved()).isEmpty();
        app.click("reset");
        app.click("go-explore");
        app.menu("open", folder.resolve("graph.json"));
        assertThat(Svg.of(app.figure("graph"))).isEqualTo(graph);
    }

    @Test
    void aPlotAndTheResultsAreExported() throws IOException {
        for (String ending : List.of("png", "svg", "csv")) {
            app.picks.add(folder.resolve("plot." + ending));
            app.click("spectrum-export");
            app.click("export-" + ending);
        }
        assertThat(ImageIO.read(folder.resolve("plot.png").toFile()).getWidth()).isEqualTo(1_600);
        assertThat(folder.resolve("plot.svg")).content(UTF_8).contains("rank 5");
        assertThat(Files.readAllLines(folder.resolve("plot.csv")).get(1))
                .isEqualTo("1," + app.exploreRun().factors().eigenvalues()[0]);
        app.menu("export-best", folder.resolve("q.csv"));
        assertThat(Files.readAllLines(folder.resolve("q.csv"))).hasSize(20);
        app.menu("export-all", folder);
        assertThat(folder.resolve("results/ratios.svg")).exists();
        app.menu("export-factors", folder.resolve("missing/b.npy"));
        assertThat(app.text("notice")).contains("Cannot write");
    }

    @Test
    void theGalleryOpensASample() {
        app.click("gallery");
        Node tile = app.node("sample-five-cycle", Node.class);
        Driver.run(tile::requestFocus);
        app.keys(KeyCode.SPACE);
        assertThat(app.text("optimum")).contains("between 4 (best found) and 4.5225");
    }

    @Test
    void aFileThatIsDroppedOnTheWindowOpens() {
        Node source = app.node("headline", Node.class);
        Node target = app.plot("histogram");
        // Only a drag can make a dragboard. Emptying it again keeps Monocle, which fails at the end of a drag, out of
        // it.
        Driver.run(() -> source.setOnDragDetected(event -> {
            Dragboard board = source.startDragAndDrop(TransferMode.COPY);
            board.setContent(Map.of(
                    DataFormat.FILES, List.of(Fixtures.path("files/grouped.csv").toFile())));
            target.fireEvent(
                    new DragEvent(DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, target, null));
            board.clear();
        }));
        app.robot.drag(source).moveBy(10, 10).dropBy(20, 0);
        app.settle();
        assertThat(app.exploreRun().relaxation().upperBound()).isCloseTo(13.030843, within(1e-4));
    }

    @Test
    void closingWaitsForAFileThatIsBeingWritten() {
        CompletableFuture<Path> written = startWritingAndQuit();
        written.complete(folder.resolve("slow"));
        app.settle();
        assertThat(Driver.get(app.desk.stage()::isShowing)).isFalse();
    }

    @Test
    void theWindowStaysWhenTheWritingThatClosingWaitedForFails() {
        CompletableFuture<Path> written = startWritingAndQuit();
        written.cancel(true);
        app.settle();
        assertThat(Driver.get(app.desk.stage()::isShowing)).isTrue();
        assertThat(Driver.get(app.desk.status()::get)).isEqualTo("Did not finish writing slow");
    }

    private CompletableFuture<Path> startWritingAndQuit() {
        CompletableFuture<Path> written = new CompletableFuture<>();
        Driver.run(() -> {
            app.desk.writing().start("slow", written::join, file -> {});
            app.desk.stage().fireEvent(new WindowEvent(app.desk.stage(), WindowEvent.WINDOW_CLOSE_REQUEST));
        });
        assertThat(Driver.get(app.desk.stage()::isShowing)).isTrue();
        return written;
    }
}

package org.stiefelexplorer.ui.kit.internal.linear;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.PointMatching;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Modal;

/** Asks for two tables of points, as the flag --target does, and says what they give before anything is opened. */
public final class MatchDialog {
    private final Desk desk;
    private final Lane lane;
    private final ObjectProperty<Optional<Path>> points = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Path>> target = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty centre = new SimpleBooleanProperty();
    private final Map<Option, String> options = new EnumMap<>(Option.class);
    private final VBox questions = Controls.column();
    private final Label summary = Controls.note("", "strong");
    private final Label notes = Controls.note("", "muted");
    private final Label problem = Controls.note("", "error");
    private final Button accept;
    private Optional<Loaded> loaded = Optional.empty();

    public MatchDialog(Desk desk, Consumer<Loaded> open) {
        this.desk = desk;
        lane = new Lane(desk);
        summary.setId("match-summary");
        notes.setId("match-notes");
        problem.setId("match-problem");
        GridPane files = Controls.styled(new GridPane(), "form");
        files.addRow(0, file("match-from", "The points, C", points));
        files.addRow(1, file("match-target", "Their targets, D", target));
        VBox content = Controls.styled(
                new VBox(
                        Controls.note(
                                "Each table has a point in each row. The targets may have fewer coordinates, as a picture of"
                                        + " a solid does. Rows are paired by their names, or else by their order.",
                                "muted"),
                        files,
                        Controls.checkBox("match-centre", "Centre both tables, to allow for a shift", centre),
                        questions,
                        summary,
                        notes,
                        problem),
                "loose");
        Modal modal = new Modal(desk, "match-dialog", "Match two tables of points", Controls.scrolling(content))
                .dismissedBy("Cancel");
        accept = modal.button("match-open", "Open", ButtonBar.ButtonData.OK_DONE, () -> loaded.ifPresent(open));
        modal.onClosed(lane::abandon);
        centre.subscribe(this::read);
        read();
        modal.show(44, 30);
    }

    private Node[] file(String id, String name, ObjectProperty<Optional<Path>> chosen) {
        Label shown = new Label();
        chosen.subscribe(now -> shown.setText(
                now.map(path -> String.valueOf(path.getFileName())).orElse("")));
        shown.setMnemonicParsing(false);
        Button choose = Controls.button(
                id,
                "Choose…",
                "",
                () -> desk.picker().open(name).ifPresent(path -> {
                    chosen.set(Optional.of(path));
                    options.clear();
                    read();
                }));
        choose.setAccessibleText("Choose: " + name);
        return new Node[] {Controls.label(name), choose, shown};
    }

    private void read() {
        loaded = Optional.empty();
        accept.setDisable(true);
        if (points.get().isEmpty() || target.get().isEmpty()) {
            return;
        }
        PointMatching matching = new PointMatching(
                Source.of(points.get().get()), Source.of(target.get().get()), Map.copyOf(options), centre.get());
        lane.compute("Reading the points", matching::attempt, attempt -> show(matching, attempt));
    }

    private void show(PointMatching matching, Importer.Attempt attempt) {
        loaded = attempt.opened().map(opened -> new Loaded(opened.instance(), arguments(matching)));
        accept.setDisable(loaded.isEmpty());
        summary.setText(loaded.map(Loaded::instance)
                .flatMap(Instance::leastSquares)
                .map(fit -> Numbers.count(fit.c().rows(), "point") + " with " + Numbers.count(fit.n(), "coordinate")
                        + ", and targets with " + fit.m() + ".")
                .orElse(""));
        notes.setText(String.join("\n", attempt.notes()));
        problem.setText(attempt.problem());
        List<Node> asked = new ArrayList<>();
        List<Option> seen = new ArrayList<>();
        for (Offer offer : attempt.offers()) {
            if (!seen.contains(offer.option())) {
                seen.add(offer.option());
                asked.add(question(offer));
            }
        }
        questions.getChildren().setAll(asked);
    }

    private static List<String> arguments(PointMatching matching) {
        List<String> words =
                new ArrayList<>(CommandText.source(matching.points().path().orElseThrow(), matching.options()));
        words.add("--target=" + matching.target().path().orElseThrow().toAbsolutePath());
        if (matching.centre()) {
            words.add("--centre");
        }
        return words;
    }

    private Node question(Offer offer) {
        ComboBox<Offer.Choice> box = Controls.named(
                new ComboBox<>(),
                "match" + offer.option().flag().substring(1),
                offer.option().title());
        box.setConverter(Chooser.converter(Offer.Choice::meaning));
        box.setPromptText("Choose…");
        box.getItems().setAll(offer.choices());
        offer.choices().stream()
                .filter(choice -> offer.chosen().equals(Optional.of(choice.value())))
                .forEach(box::setValue);
        box.valueProperty().subscribe((before, choice) -> {
            options.put(offer.option(), choice.value());
            read();
        });
        return Controls.row(Controls.label(offer.option().title()), box);
    }
}

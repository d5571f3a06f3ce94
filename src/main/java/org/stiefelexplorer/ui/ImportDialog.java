package org.stiefelexplorer.ui;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.Proposal;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Modal;
import org.stiefelexplorer.ui.kit.TextTable;

/**
 * Asks what a file does not say, with the likely answers filled in and marked. Each choice reads the file again, so
 * the roles, the preview and the notes are always its result.
 */
final class ImportDialog {
    /** The options that the roles above the columns stand for. */
    private static final Set<Option> ROLES = Set.of(Option.GROUP, Option.WEIGHT);

    private final Source source;
    private final Lane lane;
    private final TextTable preview = new TextTable("import-preview", false);
    private final RolesTable roles;
    private final ScrollPane corner = Controls.growingDown(Controls.styled(new ScrollPane(), "framed"));
    private final FlowPane choices = Controls.styled(new FlowPane(), "import-choices");
    private final Label doubts = Controls.note("");
    private final Label caption = Controls.note("", "muted");
    private final Label verdict = Controls.note("", "strong");
    private final Label notes = Controls.note("", "muted");
    private final Button open;
    private Proposal proposal;

    ImportDialog(Desk desk, Source source, Proposal first, Consumer<Proposal> accept) {
        this.source = source;
        this.proposal = first;
        this.lane = new Lane(desk);
        this.roles = new RolesTable((column, role) -> read(proposal.with(column, role)));
        doubts.setId("import-doubts");
        verdict.setId("import-verdict");
        notes.setId("import-notes");
        corner.setMinHeight(0);
        corner.setPrefHeight(0);
        choices.setMinHeight(Region.USE_PREF_SIZE);
        Modal modal = new Modal(
                        desk,
                        "import",
                        "Open " + source.name(),
                        Controls.styled(new VBox(doubts, choices, caption, corner, verdict, notes), "import-body"))
                .dismissedBy("Cancel");
        open = modal.button("import-open", "Open", ButtonBar.ButtonData.OK_DONE, () -> accept.accept(proposal));
        modal.onClosed(lane::abandon);
        show(first);
        corner.viewportBoundsProperty().subscribe((before, now) -> {
            if (before.getWidth() != now.getWidth()) {
                scrollToDoubt();
            }
        });
        int columns = Math.max(first.columns().size(), widthOf(first.attempt().preview()));
        modal.show(Math.max(62, Math.min(128, 6 + (first.columns().isEmpty() ? 5 : 9.5) * columns)), 50);
    }

    private static int widthOf(List<List<String>> rows) {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    /** Brings the first column in doubt to the middle, once the new width has been laid out. */
    private void scrollToDoubt() {
        Platform.runLater(() -> roles.firstDoubt().ifPresent(centre -> {
            double room = corner.getViewportBounds().getWidth();
            corner.setHvalue(Math.max(0, Math.min(1, (centre - room / 2) / Math.max(1, roles.getWidth() - room))));
        }));
    }

    private void show(Proposal next) {
        proposal = next;
        Importer.Attempt attempt = next.attempt();
        doubts.setText(
                next.doubts().isEmpty()
                        ? ""
                        : String.join(" ", next.doubts()) + " The outlined "
                                + (next.doubts().size() == 1
                                        ? "choice is a guess: check it."
                                        : "choices are guesses: check them."));
        showChoices(next);
        showCells(next);
        verdict.setText(attempt.opened()
                .map(opened -> "This opens as " + Loaded.size(opened.instance()) + ".")
                .orElse(attempt.problem()));
        verdict.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("failed"), attempt.opened().isEmpty() && !attempt.isQuestion());
        notes.setText(String.join(" ", attempt.notes()));
        open.setDisable(attempt.opened().isEmpty());
    }

    private void showChoices(Proposal next) {
        Optional<String> focused = Optional.ofNullable(choices.getScene())
                .map(Scene::getFocusOwner)
                .map(Node::getId);
        choices.getChildren().clear();
        for (Offer offer : next.attempt().offers()) {
            boolean isRole = ROLES.contains(offer.option()) && !next.columns().isEmpty();
            boolean isOpen = offer.chosen().isEmpty() || next.assumed().containsKey(offer.option());
            if (!isRole && (isOpen || offer.choices().size() > 1)) {
                ComboBox<Offer.Choice> box = box(offer, isOpen);
                choices.getChildren()
                        .add(Controls.row(Controls.label(offer.option().title()), box));
                if (focused.equals(Optional.of(box.getId()))) {
                    box.requestFocus();
                }
            }
        }
    }

    private void showCells(Proposal next) {
        roles.show(next.columns());
        if (next.columns().isEmpty()) {
            List<List<String>> rows = next.attempt().preview();
            int width = widthOf(rows);
            preview.show(rows.stream()
                    .map(row -> IntStream.range(0, width)
                            .mapToObj(j -> j < row.size() ? RolesTable.shortened(row.get(j)) : "")
                            .toList())
                    .toList());
            caption.setText(width < RolesTable.MOST_COLUMNS ? "The first rows:" : "The first rows and columns:");
        } else {
            int hidden = next.columns().size() - roles.shownColumns();
            caption.setText("Each column's role, above its first rows"
                    + (hidden == 0 ? ":" : " (" + Numbers.count(hidden, "more column") + " not shown):"));
        }
        corner.setContent(next.columns().isEmpty() ? preview : roles);
    }

    private ComboBox<Offer.Choice> box(Offer offer, boolean isOpen) {
        ComboBox<Offer.Choice> box = Controls.named(
                new ComboBox<>(FXCollections.observableArrayList(offer.choices())),
                "import" + offer.option().flag().substring(1),
                offer.option().title());
        box.setConverter(Chooser.converter(Offer.Choice::meaning));
        box.setPromptText("Choose…");
        offer.choices().stream()
                .filter(choice -> offer.chosen().equals(Optional.of(choice.value())))
                .findFirst()
                .ifPresent(box::setValue);
        box.pseudoClassStateChanged(PseudoClass.getPseudoClass("needed"), isOpen);
        box.valueProperty().subscribe((before, choice) -> read(proposal.with(offer.option(), choice.value())));
        return box;
    }

    private void read(Proposal changed) {
        // A second change, made before this one has been read, builds on it.
        proposal = changed;
        Map<Option, String> options = changed.given();
        open.setDisable(true);
        verdict.setText("Reading…");
        lane.compute("Reading " + source.name(), () -> Importer.propose(source, options), this::show);
    }
}

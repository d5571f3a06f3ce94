package org.stiefelexplorer.ui;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.files.Assets;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Glossary;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Modal;
import org.stiefelexplorer.ui.kit.TextTable;

/** The dialogs of the Help menu. */
final class HelpDialogs {
    private static final List<List<String>> KEYS = List.of(
            List.of("In a lesson: next, back", "→, ←, or Page Down, Page Up"),
            List.of("In a lesson: pick a lesson or a prediction", "↑, ↓"),
            List.of("Presenting: next, previous step or tab", "→, ←, or Page Down, Page Up"),
            List.of("Presenting: previous, next screen", "↑, ↓"),
            List.of("Presenting: open or close the lessons", "L"),
            List.of("Cancel all work, or stop presenting", "Esc"),
            List.of("Move between controls and plots", "Tab, Shift+Tab"),
            List.of("In a number field: one more or less", "↑, ↓"),
            List.of("In a plot: step through values, or turn it", "Arrows"),
            List.of("In a plot: choose the value", "Enter"),
            List.of("In a plot: zoom in, out, reset", "+, −, 0, or the wheel"),
            List.of("In a zoomed plot: move", "Drag, or Shift+drag"),
            List.of("A frame: turn it, roll it, flip a column", "Arrows; Q, E; F"),
            List.of("A distribution: pick a bar, move it", "←, →; ↑, ↓"),
            List.of("Editing a graph: delete the selection", "Delete"));

    private HelpDialogs() {}

    /** Lists the menus' own accelerators, so that the list cannot go stale. */
    static void shortcuts(Desk desk, MenuBar menus) {
        TextTable commands = new TextTable("shortcuts-table", true);
        commands.show(Stream.concat(
                        Stream.of(List.of("Menus", "")),
                        menus.getMenus().stream()
                                .flatMap(menu -> menu.getItems().stream())
                                .filter(item -> item.getAccelerator() != null)
                                .map(item -> List.of(
                                        item.getText().replace("_", "").replace("…", ""),
                                        item.getAccelerator().getDisplayText())))
                .toList());
        TextTable others = new TextTable("keys-table", true);
        others.show(Stream.concat(Stream.of(List.of("Elsewhere", "")), KEYS.stream())
                .toList());
        HBox both = Controls.styled(new HBox(Controls.growing(commands), Controls.growing(others)), "loose");
        new Modal(desk, "shortcuts", "Keyboard shortcuts", Controls.scrolling(both))
                .dismissedBy("Close")
                .show(70, 52);
    }

    static void glossary(Desk desk) {
        GridPane grid = Controls.styled(new GridPane(), "form", "beside-scroll-bar");
        Glossary.all().forEach((term, explanation) -> {
            Label name = Controls.styled(new Label(term), "strong");
            name.setMinWidth(Region.USE_PREF_SIZE);
            GridPane.setValignment(name, VPos.TOP);
            grid.addRow(grid.getRowCount(), name, Controls.note(explanation));
        });
        new Modal(desk, "glossary", "Glossary", Controls.scrolling(grid))
                .dismissedBy("Close")
                .show(56, 46);
    }

    /** The credits, and after them each text that they name in square brackets. */
    static String creditsAndLicences() {
        String credits = Assets.text("third-party.txt");
        return Pattern.compile("(licences|fonts)/[\\w.-]+\\.txt")
                .matcher(credits)
                .results()
                .map(MatchResult::group)
                .distinct()
                .map(file -> "\n\n[" + file + "]\n\n" + Assets.text(file))
                .collect(Collectors.joining("", credits, ""));
    }

    static void about(Desk desk) {
        new Lane(desk).compute("Reading the licences", () -> List.of(Assets.version(), creditsAndLicences()), texts -> {
            ImageView icon = new ImageView(desk.stage().getIcons().get(0));
            icon.setFitWidth(5 * desk.appearance().fontSize().get());
            icon.setPreserveRatio(true);
            VBox credits = Controls.column(
                    Controls.note(
                            "Version " + texts.get(0) + ", on Java "
                                    + Runtime.version().feature(),
                            "strong"),
                    Controls.note(
                            "The relaxation, the relax-and-project rounding, its guarantees and the tight instance are from Ryan Cory-Wright and Jean Pauphilet, arXiv 2501.02942. "
                                    + "They carry over the method of Goemans and Williamson. The other schemes are credited to Burer and Park, and to Naor, Regev and Vidick."));
            TextArea licences = Controls.named(
                    Controls.growingDown(new TextArea(texts.get(1))), "licences", "Third-party licences");
            licences.setEditable(false);
            licences.setWrapText(true);
            new Modal(
                            desk,
                            "about",
                            "About Stiefel Explorer",
                            Controls.styled(
                                    new VBox(
                                            Controls.styled(new HBox(icon, Controls.growing(credits)), "loose"),
                                            licences),
                                    "loose"))
                    .dismissedBy("Close")
                    .show(54, 40);
        });
    }
}

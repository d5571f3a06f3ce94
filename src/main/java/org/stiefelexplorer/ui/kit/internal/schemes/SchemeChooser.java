package org.stiefelexplorer.ui.kit.internal.schemes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Swatch;

/**
 * A check box for each scheme, the user's own among them, and the buttons that build and bring more. The baselines and
 * those buttons appear when they are asked for.
 */
public final class SchemeChooser extends VBox {
    private static final List<Scheme> BASELINES = List.of(Scheme.GREEDY, Scheme.LOCAL_SEARCH);

    private final Desk desk;
    private final Supplier<List<Heuristic>> chosen;
    private final Predicate<Heuristic> offered;
    private final Consumer<List<Heuristic>> choose;
    private final List<Runnable> builtInBoxes = new ArrayList<>();
    private final List<Runnable> ownBoxes = new ArrayList<>();
    private final VBox ownRows = Controls.styled(Controls.column(), "own-schemes");
    private final Button more;
    private final Node tools;
    private List<Heuristic> listed = List.of();
    private boolean expanded;

    /**
     * Follows the model's settings.
     *
     * @param offered whether a scheme can be run on what the screen shows
     * @param choose takes the new choice, also when a chosen scheme was changed or deleted on another screen
     */
    public SchemeChooser(
            Desk desk,
            ScreenModel model,
            Supplier<List<Heuristic>> chosen,
            Predicate<Heuristic> offered,
            Consumer<List<Heuristic>> choose) {
        this.desk = desk;
        this.chosen = chosen;
        this.offered = offered;
        this.choose = choose;
        getStyleClass().add("column");
        for (Scheme scheme : Scheme.values()) {
            CheckBox box = box(scheme, List.of());
            builtInBoxes.add(() -> {
                box.setSelected(chosen.get().contains(scheme));
                Controls.show(box, offered.test(scheme) && (expanded || !BASELINES.contains(scheme)));
            });
            getChildren().add(box);
        }
        more = Controls.button(
                "more-schemes",
                "More, or your own",
                Feather.CHEVRON_DOWN,
                "Greedy, local search, and schemes of your own",
                this::expand);
        tools = Controls.filledRow(
                Controls.button(
                        "build-scheme",
                        "Build…",
                        Feather.TOOL,
                        "Build a scheme from five choices, and watch its histogram move",
                        () -> build(Optional.empty())),
                Controls.button(
                        "bring-scheme",
                        "Bring…",
                        Feather.UPLOAD,
                        "Bring a scheme: export the factors, round them in any language, and open the frames",
                        () -> BringDialog.open(desk, scheme -> tick(scheme, true))));
        getChildren().addAll(ownRows, Controls.styled(more, "flat", "disclosure"), tools);
        desk.schemes().follow(chosen, choose);
        desk.schemes().onChange(this::refresh);
        model.onSettings(this::refresh);
        // Whether outside frames fit is known only once the instance has been built.
        model.busy().subscribe(this::refresh);
    }

    private void expand() {
        expanded = true;
        refresh();
        // The button is gone, and the keyboard goes on from what took its place.
        getChildren().stream()
                .dropWhile(node -> !("scheme-" + BASELINES.get(0).id()).equals(node.getId()))
                .filter(Node::isVisible)
                .findFirst()
                .ifPresent(Node::requestFocus);
    }

    private void refresh() {
        List<Heuristic> own = own();
        expanded |= !own.isEmpty() || BASELINES.stream().anyMatch(chosen.get()::contains);
        if (!own.equals(listed)) {
            listed = own;
            ownBoxes.clear();
            ownRows.getChildren().setAll(own.stream().map(this::ownRow).toList());
        }
        builtInBoxes.forEach(Runnable::run);
        ownBoxes.forEach(Runnable::run);
        Controls.show(ownRows, !own.isEmpty());
        Controls.show(more, !expanded);
        Controls.show(tools, expanded);
    }

    /** Those on the shelf, and any that a lesson has chosen, which hide a namesake while they are. */
    private List<Heuristic> own() {
        List<Heuristic> shelf = desk.schemes().own();
        List<Heuristic> borrowed = chosen.get().stream()
                .filter(scheme -> !(scheme instanceof Scheme) && !shelf.contains(scheme))
                .toList();
        return Stream.concat(
                        shelf.stream()
                                .filter(scheme -> borrowed.stream()
                                        .noneMatch(other -> other.id().equalsIgnoreCase(scheme.id()))),
                        borrowed.stream())
                .toList();
    }

    private CheckBox box(Heuristic scheme, List<Heuristic> among) {
        CheckBox box = Controls.named(new CheckBox(scheme.title()), "scheme-" + scheme.id(), scheme.title());
        box.setMnemonicParsing(false);
        box.setGraphic(new Swatch(desk, SchemeStyles.of(scheme, among)));
        box.setOnAction(event -> tick(scheme, box.isSelected()));
        return Controls.hinted(box, scheme.description());
    }

    private Node ownRow(Heuristic scheme) {
        CheckBox box = box(scheme, listed);
        box.setMinWidth(0);
        box.setMinHeight(USE_PREF_SIZE);
        box.setWrapText(true);
        HBox row = Controls.row(box, Controls.spacer());
        if (scheme instanceof BuiltScheme built) {
            row.getChildren()
                    .add(Controls.iconButton(
                            "change-" + scheme.id(),
                            Feather.EDIT_2,
                            "Change " + scheme.title(),
                            () -> build(Optional.of(built))));
        }
        row.getChildren()
                .add(Controls.iconButton("delete-" + scheme.id(), Feather.TRASH_2, "Delete " + scheme.title(), () -> {
                    desk.schemes().replace(scheme, Optional.empty());
                    desk.status().set("Deleted " + scheme.title() + ". Undo brings it back.");
                }));
        ownBoxes.add(() -> {
            boolean fits = offered.test(scheme);
            box.setSelected(fits && chosen.get().contains(scheme));
            box.setDisable(!fits);
            box.setText(scheme.title() + (fits ? "" : " (other instance)"));
        });
        return row;
    }

    private void build(Optional<BuiltScheme> existing) {
        BuilderDialog.open(desk, existing, chosen.get(), scheme -> tick(scheme, true));
    }

    private void tick(Heuristic scheme, boolean on) {
        List<Heuristic> before = chosen.get();
        List<Heuristic> own = own().stream()
                .filter(other -> other.equals(scheme) || !other.id().equalsIgnoreCase(scheme.id()))
                .toList();
        List<Heuristic> next = Stream.of(List.<Heuristic>of(Scheme.values()), own, List.of(scheme))
                .flatMap(List::stream)
                .distinct()
                .filter(each -> each.equals(scheme) ? on : before.contains(each))
                .toList();
        if (!next.equals(before)) {
            desk.attempt(() -> choose.accept(next));
        }
        refresh();
    }
}

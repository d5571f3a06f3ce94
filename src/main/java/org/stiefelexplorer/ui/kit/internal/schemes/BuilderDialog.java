package org.stiefelexplorer.ui.kit.internal.schemes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.SchemeRecipe;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Modal;
import org.stiefelexplorer.ui.kit.Prose;

/** "Build a scheme": the recipe's five choices beside a histogram that follows them. Any screen may open it. */
public final class BuilderDialog {
    private static final double SLIDER_POWER = 16;
    private static final double SLIDER_STEPS = 50;

    private final Desk desk;
    private final BuilderModel model;
    private final TextField name = Controls.named(new TextField(), "scheme-name", "Name");
    private final Label nameError = Controls.named(Controls.note("", "error"), "scheme-name-error", "");
    private final BooleanProperty closeUp = new SimpleBooleanProperty();
    private final HBox content;

    BuilderDialog(Desk desk) {
        this.desk = desk;
        model = new BuilderModel(desk);
        ScrollPane choices = Controls.styled(Controls.scrolling(choices()), "builder-choices");
        content = Controls.styled(new HBox(choices, Controls.growing(picture())), "loose");
        // A field would hand Undo to the window behind, which must not change under a dialog.
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.Z && event.isShortcutDown() && !name.isFocused()) {
                event.consume();
            }
        });
    }

    /**
     * Opens the builder.
     *
     * @param existing the scheme to change, or none for a new one
     * @param others the schemes to show it among
     * @param kept hears of the scheme once it is on the shelf
     */
    public static void open(
            Desk desk, Optional<BuiltScheme> existing, List<Heuristic> others, Consumer<Heuristic> kept) {
        desk.schemes().builder(desk).show(existing, others, kept);
    }

    private void show(Optional<BuiltScheme> existing, List<Heuristic> others, Consumer<Heuristic> kept) {
        model.begin(existing, others);
        name.setText(model.draft().id());
        nameError.setText("");
        Modal modal = new Modal(desk, "builder", existing.isPresent() ? "Change a scheme" : "Build a scheme", content);
        Button keep = modal.button("keep-scheme", "Keep", ButtonBar.ButtonData.OK_DONE, () -> {
            BuiltScheme scheme = model.draft();
            existing.ifPresentOrElse(
                    before -> desk.schemes().replace(before, Optional.of(scheme)),
                    () -> desk.schemes().add(scheme));
            kept.accept(scheme);
        });
        // Enter in a field is for trying a number out.
        keep.setDefaultButton(false);
        Controls.styled(keep, "accent")
                .disableProperty()
                .bind(nameError.textProperty().isNotEmpty());
        modal.dismissedBy("Cancel").onClosed(() -> {
            keep.disableProperty().unbind();
            model.end();
        });
        modal.show(76, 45);
    }

    private Node choices() {
        name.textProperty().subscribe(() -> {
            try {
                model.rename(name.getText());
                nameError.setText("");
            } catch (InputException refused) {
                nameError.setText(refused.getMessage());
            }
        });
        Label nameLabel = Controls.label("Name");
        nameLabel.setLabelFor(name);

        Node start = segments(
                "start",
                List.of(SchemeRecipe.Start.values()),
                chosen -> switch (chosen) {
                    case GAUSSIAN -> "Gaussian";
                    case SIGNS -> "Signs";
                    case UNIFORM -> "Uniform";
                },
                SchemeRecipe::start,
                SchemeRecipe::withStart);
        Field power = new Field(
                        model,
                        "power",
                        "Power γ",
                        () -> BigDecimal.valueOf(model.recipe().power())
                                .stripTrailingZeros()
                                .toPlainString(),
                        text -> setPower(Fields.number(text)))
                .withSlider(() -> 0, () -> Math.max(SLIDER_POWER, model.recipe().power()), 0.25, this::setPower)
                .hinted("G has the covariance W* to this power. At 0 all factors count alike, and a large power"
                        + " leaves only the leading one.");
        Field keep = new Field(
                        model,
                        "keep",
                        "Factors kept",
                        () -> model.recipe().keep() == 0
                                ? model.factors()
                                : model.recipe().keep(),
                        text -> model.change(recipe -> recipe.with("keep", text.strip())))
                .withSlider(
                        () -> 1,
                        () -> Math.max(model.factors(), model.recipe().keep()),
                        1,
                        count -> model.change(recipe -> recipe.withKeep(count >= model.factors() ? 0 : (int) count)))
                .hinted("Only so many of W*'s leading factors go into G. The slider's right end, or the word all,"
                        + " keeps all of them on every instance.");
        Node project = segments(
                "project",
                List.of(SchemeRecipe.Project.values()),
                chosen -> chosen == SchemeRecipe.Project.POLAR ? "Nearest frame" : "Gram–Schmidt",
                SchemeRecipe::project,
                SchemeRecipe::withProject);
        Field steps = Field.whole(model, "steps", "Steps", () -> model.recipe().steps(), this::setSteps)
                .withSlider(
                        () -> 0,
                        () -> Math.max(SLIDER_STEPS, model.recipe().steps()),
                        1,
                        count -> setSteps((int) count))
                .hinted("So many times, Q is replaced by the frame nearest to A vec(Q). No step loses value.");
        Prose meaning = new Prose("", "muted");
        meaning.setId("recipe-meaning");
        model.onSettings(() -> {
            power.setDisable(!model.recipe().usesRelaxation());
            keep.setDisable(!model.recipe().usesRelaxation());
            keep.rename(model.recipe().keep() == 0 ? "Factors kept: all" : "Factors kept");
            meaning.setText(model.recipe().description()
                    + (model.isOnSigns() ? " Here both ways of projecting take G's signs." : ""));
        });
        return Controls.styled(
                new VBox(
                        Controls.column(Controls.row(nameLabel, Controls.growing(name)), nameError),
                        Controls.section("1. Draw G", start, power, keep),
                        Controls.section("2. Project", project),
                        Controls.section("3. Climb", steps),
                        meaning),
                "loose",
                "beside-scroll-bar");
    }

    private void setPower(double gamma) {
        model.change(recipe -> recipe.withPower(gamma));
    }

    private void setSteps(int count) {
        model.change(recipe -> recipe.withSteps(count));
    }

    private <T> Node segments(
            String id,
            List<T> values,
            Function<T, String> text,
            Function<SchemeRecipe, T> read,
            BiFunction<SchemeRecipe, T, SchemeRecipe> write) {
        ObjectProperty<T> chosen = new SimpleObjectProperty<>(read.apply(model.recipe()));
        chosen.subscribe((before, now) -> model.change(recipe -> write.apply(recipe, now)));
        model.onSettings(() -> chosen.set(read.apply(model.recipe())));
        return Controls.segments(id, values, text, chosen);
    }

    private Node picture() {
        FigureCard card = new FigureCard(desk, "trial", "Among the other schemes");
        card.addTools(Controls.hinted(
                Controls.checkBox("close-up", "Close up", closeUp),
                "Show only relax and project and the leading eigenvector beside it, on an axis that fits them"));
        card.plot().placeholder().set("Computing…");
        Prose sentence = new Prose("", "headline");
        sentence.setId("trial-sentence");
        Label subject = Controls.named(Controls.note(" ", "muted"), "trial-instance", "");
        card.addFooter(subject);
        ObjectProperty<Optional<Trial>> shown = new SimpleObjectProperty<>(Optional.empty());
        Runnable draw = () -> {
            card.show(shown.get().map(trial -> trial.figure(closeUp.get())));
            sentence.setText(shown.get().map(Trial::sentence).orElse(""));
            shown.get()
                    .map(trial -> trial.chart().run().instance().name())
                    .ifPresent(instance -> subject.setText(
                            model.isOnExample()
                                    ? "Your instance would take a while, so this is the opening example: " + instance
                                    : "Instance: " + instance));
        };
        model.trial().onShown(shown::set);
        shown.subscribe(draw);
        closeUp.subscribe(draw);
        VBox picture = Controls.column(Controls.styled(new VBox(sentence), "headline-box"), Controls.growingDown(card));
        picture.setMinWidth(0);
        return picture;
    }
}

package org.stiefelexplorer.ui.kit.internal.linear;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.figures.internal.EmbeddingSteps;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Modal;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.internal.saving.OnShow;

/** Explains, with an instance's own numbers, how its linear term becomes part of a larger frame. */
public final class EmbeddingDialog {
    private EmbeddingDialog() {}

    /** A button that opens the dialog. It takes room only while the model's instance has a linear term. */
    public static <M extends ScreenModel & OnShow> Button button(Desk desk, M model) {
        Button button = Controls.button(
                "explain-embedding",
                "Explain the linear term…",
                "How it is solved, as a problem with one more row and column",
                () -> model.instance().ifPresent(instance -> show(desk, instance, model.currentRun())));
        button.setMaxWidth(Double.MAX_VALUE);
        Runnable follow = () ->
                Controls.show(button, model.instance().flatMap(Instance::linear).isPresent());
        model.onSettings(follow);
        model.busy().subscribe(follow);
        return button;
    }

    private static void show(Desk desk, Instance instance, Optional<Run> run) {
        EmbeddingSteps explanation = new EmbeddingSteps(instance, run);
        double em = desk.appearance().fontSize().get();
        VBox steps = Controls.styled(new VBox(em), "beside-scroll-bar");
        steps.setMinHeight(Region.USE_PREF_SIZE);
        int number = 1;
        for (EmbeddingSteps.Step step : explanation.steps()) {
            Prose text = new Prose(step.text());
            text.setId("embedding-step-" + number);
            steps.getChildren()
                    .add(Controls.section(
                            number++ + ". " + step.title(), text, new Formula(desk, step.latex(), step.text())));
        }
        FigureCard form = new FigureCard(desk, "embedded-form", "M, whose last row and column hold L");
        FigureCard frame = new FigureCard(desk, "embedded-frame", "The larger frame, with t in its corner");
        Split figures = Split.stack().with(1.3, form).with(1, frame);
        Region left = Controls.growing(Controls.scrolling(steps));
        left.setPrefWidth(44 * em);
        figures.setPrefWidth(28 * em);
        Modal modal = new Modal(
                        desk,
                        "embedding-dialog",
                        "How the linear term is solved",
                        new HBox(em, left, Controls.growing(figures)))
                .dismissedBy("Close");
        Lane lane = new Lane(desk);
        modal.onClosed(lane::abandon);
        lane.compute("Drawing the embedding", () -> List.of(explanation.form(), explanation.frame()), drawn -> {
            form.show(Optional.of(drawn.get(0)));
            frame.show(Optional.of(drawn.get(1)));
        });
        modal.show(80, 48);
    }
}

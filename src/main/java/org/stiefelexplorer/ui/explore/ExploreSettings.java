package org.stiefelexplorer.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import org.stiefelexplorer.figures.internal.Goal;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.SharedSettings;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.kit.internal.instance.InstanceChooser;
import org.stiefelexplorer.ui.kit.internal.linear.EmbeddingDialog;
import org.stiefelexplorer.ui.kit.internal.schemes.SchemeChooser;

/** Explore's sidebar. */
final class ExploreSettings {
    private static final int SLIDER_SIZE = 100;

    private final Desk desk;
    private final ExploreModel model;

    ExploreSettings(Desk desk, ExploreModel model) {
        this.desk = desk;
        this.model = model;
    }

    List<Node> sections(ExploreView.Links links) {
        return List.of(instance(links), schemes(), problem());
    }

    private Node problem() {
        Formula formula = new Formula(desk, "", "");
        Prose meaning = new Prose("", "muted");
        Runnable follow = () -> {
            Optional<Instance> instance = model.instance();
            // While the next instance is being built, the last formula stays, so that a slider does not flicker.
            if (instance.isPresent() || !model.busy().get()) {
                formula.set(
                        instance.map(Goal::formula).orElse(""),
                        instance.map(Goal::sentence).orElse(""));
                meaning.setText(model.isBinary() ? "The unknowns are m signs s." : "The unknown is an n×m frame U.");
            }
        };
        model.onSettings(follow);
        model.busy().subscribe(follow);
        return Controls.section("The problem", formula, meaning);
    }

    private Node instance(ExploreView.Links links) {
        CurrentInstance current = desk.instances();
        Chooser<Object> source = new Chooser<>(
                model,
                "family",
                "Instance",
                () -> Stream.<Stream<?>>of(
                                current.state().own().stream(),
                                Stream.of(current.choice()).filter(choice -> !model.isGenerated()),
                                Stream.of(Family.values()))
                        .<Object>flatMap(items -> items)
                        .distinct()
                        .toList(),
                item -> item instanceof Choice choice ? current.title(choice) : ((Family) item).title(),
                () -> model.isGenerated() ? model.sizes().family() : current.choice(),
                item -> {
                    if (item instanceof Choice choice) {
                        current.choose(choice);
                    } else {
                        model.chooseFamily((Family) item);
                    }
                });
        Label about = Controls.note("", "muted");
        Field n = SharedSettings.rows(
                        model,
                        () -> model.sizes().n(),
                        rows -> model.resize(model.sizes().withN(rows)))
                .withSlider(
                        () -> 1,
                        () -> SLIDER_SIZE,
                        1,
                        value -> model.resize(model.sizes()
                                .withN((int) value)
                                .withM(Math.min((int) value, model.sizes().m()))));
        Field m = SharedSettings.columns(
                        model,
                        () -> model.sizes().m(),
                        columns -> model.resize(model.sizes().withM(columns)))
                .withSlider(
                        () -> model.sizes().family() == Family.TIGHT ? 2 : 1,
                        this::largestM,
                        1,
                        value -> model.resize(model.sizes().withM((int) value)));
        Field rank = SharedSettings.rank(
                model,
                () -> model.sizes().rank(),
                p -> model.resize(model.sizes().withRank(p)));
        Field seed = SharedSettings.seed(model, () -> model.settings().seed(), model::setSeed);
        Node form = SharedSettings.form(
                model,
                () -> model.sizes().form(),
                chosen -> model.resize(model.sizes().withForm(chosen)));
        Node whichW = new Chooser<>(
                model,
                "which-w",
                "Which W to round",
                () -> List.of(true, false),
                constructed -> constructed ? "Round the constructed W" : "Round the solver's W",
                () -> model.settings().useConstruction(),
                model::useConstruction);
        model.onSettings(() -> {
            Family family = model.sizes().family();
            boolean generated = model.isGenerated();
            about.setText(
                    generated
                            ? family.description()
                            : describe(current.choice().load().instance()));
            m.rename(family.isGraph() ? "Nodes m" : "Columns m");
            Controls.show(n, generated && family.usesN());
            Controls.show(m, generated);
            Controls.show(rank, generated && family.usesRank());
            Controls.show(form, generated && family == Family.TIGHT);
            Controls.show(whichW, model.hasConstruction());
        });
        Node files = InstanceChooser.buttons(new CurrentInstance.Actions(links.open(), links.gallery(), links.edit()));
        return Controls.section(
                "Instance", files, source, about, n, m, form, whichW, rank, seed, EmbeddingDialog.button(desk, model));
    }

    private static String describe(Instance instance) {
        return ("A" + Loaded.size(instance).substring(1) + ". " + instance.description()).strip();
    }

    private double largestM() {
        Family family = model.sizes().family();
        return family.usesN()
                ? Math.min(SLIDER_SIZE, model.sizes().n())
                : family.isGraph() ? 2 * SLIDER_SIZE : TightForm.LARGEST_M;
    }

    private Node schemes() {
        Field samples = SharedSettings.samples(model, () -> model.settings().samples(), model::setSamples);
        Control[] more = IntStream.of(1, 100, 10_000)
                .mapToObj(count -> Controls.button(
                        "more-" + count,
                        "+" + Numbers.count(count),
                        "Draw " + Numbers.count(count) + " more with each scheme",
                        () -> model.drawMore(count)))
                .toArray(Control[]::new);
        return Controls.section(
                "Rounding schemes",
                new SchemeChooser(desk, model, () -> model.settings().heuristics(), model::offers, model::setSchemes),
                samples,
                Controls.filledRow(more));
    }
}

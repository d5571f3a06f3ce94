package org.stiefelexplorer.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.experiment.Varied;
import org.stiefelexplorer.figures.internal.sweeps.SweepWords;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.SharedSettings;

/** The sweep's part of the sidebar. */
final class SweepSections {
    private SweepSections() {}

    static List<Node> all(CompareModel model) {
        return List.of(presets(model), varied(model), instances(model));
    }

    private static Node presets(CompareModel model) {
        Consumer<SweepSettings> start = preset -> {
            model.configure(preset);
            model.run();
        };
        return Controls.filledRow(
                Controls.button(
                        "quick",
                        "Quick",
                        "A small version of the paper's experiment, in a few seconds",
                        () -> start.accept(SweepSettings.QUICK)),
                Controls.button(
                        "paper",
                        "The paper's",
                        "The paper's whole experiment: n = 100, twelve values of m, five instances each. It takes a minute or two.",
                        () -> start.accept(SweepSettings.PAPER)));
    }

    private static Node varied(CompareModel model) {
        SweepTool tool = model.sweeps;
        Field values = new Field(
                        model,
                        "columns",
                        "Values",
                        () -> SweepPlan.text(tool.plan().wanted()),
                        text -> tool.edit(plan -> plan.withValues(SweepPlan.parse(text))))
                .wide()
                .committedOnlyWhenDone();
        Label note = Controls.note("", "muted");
        note.setId("values-note");
        model.onSettings(() -> {
            values.rename("Values of " + tool.plan().varied().symbol());
            note.setText((tool.plan().leftOut() + " " + remark(model)).strip());
        });
        return Controls.column(
                new Chooser<>(
                        model,
                        "vary",
                        "What to vary",
                        () -> tool.plan().variable(),
                        varied -> "Vary "
                                + switch (varied) {
                                    case M -> "m";
                                    case N -> "the rows n";
                                    case RANK -> "the factor rank p";
                                    case POWER -> "a recipe's power γ";
                                    case STEPS -> "a recipe's steps";
                                },
                        () -> tool.plan().varied(),
                        varied -> tool.edit(plan -> plan.withVaried(varied))),
                values,
                note);
    }

    /** What the settings do that nobody has asked for. */
    private static String remark(CompareModel model) {
        SweepSettings settings = model.sweeps.plan().settings(model.schemes());
        if (settings.varied().isOfRecipe()) {
            return model.schemes().stream().anyMatch(settings::varies)
                    ? "Each built scheme that is ticked takes these values."
                    : "“" + SweepSettings.PLAIN_RECIPE.title()
                            + "” is Relax and project with these values. Or build your own.";
        }
        return SweepWords.form(settings)
                .map(form -> "Every m takes the " + form.id() + " form, the first that they all have.")
                .orElse("");
    }

    private static Node instances(CompareModel model) {
        SweepTool tool = model.sweeps;
        Field n = SharedSettings.rows(
                        model, () -> tool.plan().sizes().n(), value -> tool.edit(plan -> plan.withN(value)))
                .committedOnlyWhenDone();
        Field m = SharedSettings.columns(
                model, () -> tool.plan().sizes().m(), value -> tool.edit(plan -> plan.withM(value)));
        Field rank = SharedSettings.rank(
                model, () -> tool.plan().sizes().rank(), value -> tool.edit(plan -> plan.withRank(value)));
        Field count = Field.whole(
                        model,
                        "instances",
                        "Instances",
                        () -> tool.plan().instances(),
                        value -> tool.edit(plan -> plan.withInstances(value)))
                .hinted("How many for each value.");
        Field seed = SharedSettings.seed(
                        model,
                        () -> tool.plan().run().seed(),
                        value -> tool.edit(plan -> plan.withRun(plan.run().withSeed(value))))
                .hinted("The seed of the first instance at each value. The others count up from it.");
        seed.rename("First seed");
        model.onSettings(() -> {
            Optional<Family> family = tool.plan().family();
            Map.of(Varied.N, n, Varied.M, m, Varied.RANK, rank)
                    .forEach((size, field) -> Controls.show(
                            field,
                            family.filter(size::appliesTo).isPresent()
                                    && tool.plan().varied() != size));
            m.rename(family.filter(Family::isGraph).isPresent() ? "Nodes m" : "Columns m");
            Controls.show(count, family.isPresent());
            Controls.show(seed, family.isPresent());
        });
        return Controls.section(
                "Run on",
                new Chooser<Optional<Family>>(
                        model,
                        "family",
                        "Family",
                        () -> Stream.concat(
                                        Stream.of(Family.values()).map(Optional::of),
                                        Stream.of(Optional.<Family>empty()))
                                .toList(),
                        family -> family.map(Family::title).orElse("Your instance"),
                        () -> tool.plan().family(),
                        family -> tool.edit(plan -> plan.withFamily(family))),
                n,
                m,
                rank,
                count,
                seed);
    }

    /** A line for each ghost, with a button that takes it away. */
    static Node pins(CompareModel model) {
        SweepTool tool = model.sweeps;
        VBox rows = Controls.column();
        List<String> listed = new ArrayList<>();
        model.onSettings(() -> {
            List<String> names = tool.pins().stream()
                    .map(pin -> SweepWords.subject(pin.settings())
                            + (pin.settings().varied() == tool.plan().varied()
                                    ? ""
                                    : ". It shows while "
                                            + pin.settings().varied().symbol() + " is varied."))
                    .toList();
            if (!names.equals(listed)) {
                listed.clear();
                listed.addAll(names);
                rows.getChildren()
                        .setAll(IntStream.range(0, names.size())
                                .mapToObj(i -> Controls.row(
                                        Controls.note((names.size() == 1 ? "" : i + 1 + ": ") + names.get(i), "muted"),
                                        Controls.spacer(),
                                        Controls.iconButton(
                                                "unpin-" + (i + 1),
                                                Feather.X,
                                                "Unpin this sweep",
                                                () -> tool.unpin(tool.pins().get(i)::equals))))
                                .toList());
            }
        });
        return Controls.section("Pinned", rows);
    }
}

package org.stiefelexplorer.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.stiefelexplorer.experiment.Adversary;
import org.stiefelexplorer.experiment.AdversarySettings;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.SharedSettings;
import org.stiefelexplorer.ui.kit.internal.instance.InstanceChooser;
import org.stiefelexplorer.ui.kit.internal.instance.RunRequest;
import org.stiefelexplorer.ui.kit.internal.schemes.SchemeChooser;
import org.stiefelexplorer.ui.kit.internal.schemes.SchemeShelf;

/** Compare's sidebar: the choice of tool, and that tool's settings. */
final class CompareSettings {
    private CompareSettings() {}

    static List<Node> sections(Desk desk, CompareModel model) {
        List<Node> sections = new ArrayList<>(List.of(modes(model)));
        BiConsumer<Node, BooleanSupplier> add = (section, wanted) -> {
            sections.add(section);
            model.onSettings(() -> Controls.show(section, wanted.getAsBoolean()));
        };
        BooleanSupplier sweeping = () -> model.mode() == Mode.SWEEP;
        BooleanSupplier single = () -> model.mode() == Mode.INSTANCE;
        SweepSections.all(model).forEach(section -> add.accept(section, sweeping));
        add.accept(
                SweepSections.pins(model),
                () -> sweeping.getAsBoolean() && !model.sweeps.pins().isEmpty());
        add.accept(InstanceChooser.section(desk, model), model::isAboutInstance);
        add.accept(schemes(desk, model), () -> model.mode() != Mode.ADVERSARY);
        add.accept(looks(desk, model), single);
        add.accept(adversary(desk, model), () -> model.mode() == Mode.ADVERSARY);
        return sections;
    }

    private static Node modes(CompareModel model) {
        ObjectProperty<Mode> chosen = new SimpleObjectProperty<>(model.mode());
        List<Mode> modes = List.of(Mode.values());
        SegmentedButton bar = Controls.segments("tool", modes, Mode::title, chosen);
        modes.forEach(mode -> Controls.hinted(bar.getButtons().get(modes.indexOf(mode)), mode.hint()));
        chosen.subscribe((before, now) -> {
            if (now != model.mode()) {
                model.setMode(now);
            }
        });
        model.onSettings(() -> chosen.set(model.mode()));
        return Controls.styled(bar, "compact");
    }

    private static Node schemes(Desk desk, CompareModel model) {
        BooleanSupplier single = () -> model.mode() == Mode.INSTANCE;
        return Controls.section(
                "Rounding schemes",
                new SchemeChooser(desk, model, model::schemes, scheme -> isOffered(model, scheme), model::tick),
                SharedSettings.samples(
                        model,
                        () -> single.getAsBoolean()
                                ? model.single.state().samples()
                                : model.sweeps.plan().run().samples(),
                        samples -> {
                            if (single.getAsBoolean()) {
                                model.single.setSamples(samples);
                            } else {
                                model.sweeps.edit(
                                        plan -> plan.withRun(plan.run().withSamples(samples)));
                            }
                        }));
    }

    private static boolean isOffered(CompareModel model, Heuristic scheme) {
        RunRequest request = model.relaxationRequest();
        return model.isAboutInstance()
                ? SchemeShelf.fits(scheme, request.known(), request.shape().binary())
                : SchemeShelf.fits(
                        scheme,
                        Optional.empty(),
                        model.sweeps.plan().family().filter(Family::isGraph).isPresent());
    }

    private static Node looks(Desk desk, CompareModel model) {
        InstanceTool tool = model.single;
        return Controls.section(
                "Plots",
                box(
                        desk,
                        model,
                        "pin-run",
                        "Pin this run as a ghost",
                        () -> tool.state().pinned().isPresent(),
                        tool::setPinned),
                box(
                        desk,
                        model,
                        "shade",
                        "Shade best to bound",
                        () -> tool.state().shaded(),
                        tool::setShaded),
                box(
                        desk,
                        model,
                        "fit",
                        "Fit the axis to the samples",
                        () -> tool.state().fitted(),
                        tool::setFitted));
    }

    private static Node box(
            Desk desk, CompareModel model, String id, String text, BooleanSupplier value, Consumer<Boolean> accept) {
        CheckBox box = Controls.named(new CheckBox(text), id, text);
        Runnable sync = () -> box.setSelected(value.getAsBoolean());
        box.setOnAction(event -> {
            desk.attempt(() -> accept.accept(box.isSelected()));
            sync.run();
        });
        model.onSettings(sync);
        return box;
    }

    /** Its fields have ids of their own, since the sweep's are in the same sidebar. */
    private static Node adversary(Desk desk, CompareModel model) {
        AdversaryTool tool = model.adversary;
        Supplier<AdversarySettings> now = tool::settings;
        desk.schemes().onChange(model::looked);
        Chooser<Optional<Heuristic>> target = new Chooser<>(
                model,
                "against",
                "Against",
                () -> Stream.concat(
                                Stream.concat(desk.schemes().all().stream(), now.get().against().stream())
                                        .filter(scheme -> !(scheme instanceof OutsideFrames))
                                        .distinct()
                                        .map(Optional::of),
                                Stream.of(Optional.<Heuristic>empty()))
                        .toList(),
                choice -> now.get().withTarget(choice).targetTitle(),
                () -> now.get().against(),
                choice -> tool.edit(settings -> settings.withTarget(choice)));
        Node sizes = Controls.section(
                "Instances to try",
                Field.whole(
                        model,
                        "search-n",
                        "Rows n",
                        () -> now.get().n(),
                        n -> tool.edit(old -> old.withSize(n, old.m(), old.rank()))),
                Field.whole(
                        model,
                        "search-m",
                        "Columns m",
                        () -> now.get().m(),
                        m -> tool.edit(old -> old.withSize(old.n(), m, old.rank()))),
                Field.whole(
                        model,
                        "search-rank",
                        "Factor rank p",
                        () -> now.get().rank(),
                        p -> tool.edit(old -> old.withSize(old.n(), old.m(), p))));
        Node search = Controls.section(
                "Search",
                Field.whole(
                                model,
                                "search-steps",
                                "Steps",
                                () -> now.get().steps(),
                                steps -> tool.edit(old -> old.withSteps(steps)))
                        .hinted("How many random changes to try. With more, the search goes on from its find."),
                new Field(
                                model,
                                "search-seed",
                                "Seed",
                                () -> now.get().seed(),
                                text -> tool.edit(old -> old.withSeed(Fields.whole(text))))
                        .hinted("Another seed starts elsewhere, and may end lower."),
                Controls.note(
                        "A = FFᵀ. The adversary starts from the worst of " + Adversary.STARTS
                                + " random F, shakes F a little at each step, and solves the relaxation again.",
                        "muted"));
        VBox all = new VBox(Controls.section("Against", target), sizes, search);
        all.spacingProperty().bind(desk.appearance().fontSize().map(em -> 1.1 * em.doubleValue()));
        return all;
    }
}

package org.stiefelexplorer.ui.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.experiment.Effort;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.files.ResultFolder;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Slot;
import org.stiefelexplorer.ui.kit.internal.saving.OnShow;

/** A sweep's settings and results. Setters refuse bad values by an {@link InputException}, and then change nothing. */
public final class CompareModel extends ScreenModel implements OnShow {
    private final Slot<Comparison> comparison = new Slot<>();
    private SweepSettings settings = SweepSettings.QUICK;

    /** The m for the plot of the best of N, or 0 for the largest so far. */
    private int focus;

    public CompareModel(Desk desk) {
        super(desk);
        remember(() -> settings, this::configure);
        remember(() -> focus, this::setFocus);
        rememberResults(comparison);
    }

    @Override
    protected void declare(Script script) {
        script.setting(
                "preset",
                text -> Script.oneOf(
                        "preset", text, Map.of("quick", SweepSettings.QUICK, "paper", SweepSettings.PAPER)),
                this::configure);
        script.setting("family", Family::byId, this::setFamily);
        script.whole("n", 1, Limits.ROWS, this::setN);
        script.setting("m", Fields::integers, this::setColumns);
        script.whole("instances", 1, 1_000, this::setInstances);
        script.whole("rank", 1, 10_000, this::setRank);
        script.whole("samples", 1, Limits.SAMPLES, this::setSamples);
        script.setting("seed", Fields::whole, this::setSeed);
        script.setting("schemes", Scheme::parseList, this::setSchemes);
        Supplier<Optional<Sweep.Row>> last =
                () -> comparison.get().filter(now -> now.sweep().isComplete()).flatMap(Comparison::lastRow);
        script.fact("n", last, row -> Numbers.count(row.n()));
        script.fact("m", last, row -> Numbers.count(row.m()));
        script.fact(
                "rank",
                last,
                row -> Numbers.significant(row.over(Sweep.Point::rank).getAverage(), 2));
        script.fact("samples", last, row -> Numbers.count(settings.run().samples()));
        for (Scheme scheme : Scheme.values()) {
            Supplier<Optional<Sweep.Row>> scored =
                    () -> last.get().filter(row -> row.points().get(0).scores().containsKey(scheme));
            script.fact("mean." + scheme.id(), scored, row -> Numbers.ratio(row.mean(scheme, Sweep.Score::meanRatio)));
            script.fact("best." + scheme.id(), scored, row -> Numbers.ratio(row.mean(scheme, Sweep.Score::bestRatio)));
        }
    }

    Slot<Comparison> comparison() {
        return comparison;
    }

    public Optional<Sweep> currentSweep() {
        return comparison.get().map(Comparison::sweep);
    }

    @Override
    public Optional<Consumer<Path>> resultsWriter() {
        return currentSweep().map(sweep -> folder -> ResultFolder.write(sweep, folder));
    }

    SweepSettings settings() {
        return settings;
    }

    int focus() {
        return focus;
    }

    void setFocus(int m) {
        focus = m;
        touched();
    }

    /** Runs a preset, however long it takes. */
    void start(SweepSettings preset) {
        configure(preset);
        run();
    }

    void setFamily(Family family) {
        configure(settings.withFamily(family));
    }

    void setN(int n) {
        configure(settings.withN(n));
    }

    void setColumns(List<Integer> columns) {
        configure(settings.withColumns(columns));
    }

    void setInstances(int instances) {
        configure(settings.withInstances(instances));
    }

    void setRank(int rank) {
        configure(settings.withRank(rank));
    }

    void setSamples(int samples) {
        setRun(settings.run().withSamples(samples));
    }

    void setSeed(long seed) {
        setRun(settings.run().withSeed(seed));
    }

    void setSchemes(List<Scheme> schemes) {
        setRun(settings.run().withSchemes(schemes));
    }

    private void setRun(RunSettings run) {
        configure(settings.withRun(run));
    }

    private void configure(SweepSettings next) {
        if (!next.equals(settings)) {
            settings = next;
            focus = 0;
            comparison.clear();
            changed();
        }
    }

    @Override
    protected void reset() {
        configure(SweepSettings.QUICK);
        setFocus(0);
        if (!busy().get() && currentSweep().filter(Sweep::isComplete).isEmpty()) {
            changed();
        }
    }

    @Override
    public List<String> command() {
        return CommandText.sweep(new Sweep(settings, List.of()));
    }

    @Override
    protected double forecastSeconds() {
        return Effort.seconds(settings);
    }

    /** Points arrive from the start, so a longer wait is no hardship here. */
    @Override
    protected double patienceSeconds() {
        return 4;
    }

    @Override
    protected void compute() {
        Sweep start = currentSweep().filter(sweep -> !sweep.isComplete()).orElse(new Sweep(settings, List.of()));
        lane.<Comparison>start(
                "Compare",
                reporter -> start.resume(soFar -> {
                    reporter.progress(
                            (double) soFar.points().size() / soFar.settings().size(),
                            soFar.points().size() + " of " + soFar.settings().size() + " instances");
                    reporter.publish(Comparison.of(soFar));
                }),
                comparison::set);
    }
}

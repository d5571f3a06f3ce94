package org.stiefelexplorer.ui.compare;

import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.figures.internal.ratios.RatioChart;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.RunProgress;
import org.stiefelexplorer.ui.kit.Slot;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.kit.internal.instance.RunRequest;

/** All schemes on the instance on show. */
final class InstanceTool implements Tool {
    /** The part that undo covers. */
    record State(int samples, boolean fitted, boolean shaded, Optional<RatioChart> pinned) {}

    private static final State OPENING = new State(CurrentInstance.DEFAULTS.samples(), false, true, Optional.empty());

    private final CompareModel model;
    private final Lane lane;
    private final Slot<Race> race = new Slot<>();
    private State state = OPENING;

    InstanceTool(CompareModel model, Lane lane) {
        this.model = model;
        this.lane = lane;
    }

    Slot<Race> race() {
        return race;
    }

    State state() {
        return state;
    }

    void setSamples(int samples) {
        Limits.requireBetween("the number of samples", samples, 1, Limits.SAMPLES);
        restore(new State(samples, state.fitted, state.shaded, state.pinned));
    }

    void setFitted(boolean fitted) {
        restore(new State(state.samples, fitted, state.shaded, state.pinned));
    }

    void setShaded(boolean shaded) {
        restore(new State(state.samples, state.fitted, shaded, state.pinned));
    }

    /** Keeps the run on show as a ghost, or takes the ghost away. */
    void setPinned(boolean pinned) {
        if (pinned && race.get().isEmpty()) {
            throw new InputException("There is no run to pin yet. Run first.");
        }
        restore(new State(
                state.samples,
                state.fitted,
                state.shaded,
                race.get().map(Race::chart).filter(any -> pinned)));
    }

    void restore(State next) {
        State before = state;
        state = next;
        if (next.samples != before.samples) {
            refresh();
            model.changed(Mode.INSTANCE);
        } else if (!next.equals(before)) {
            race.get().ifPresent(this::accept);
            model.setMode(Mode.INSTANCE);
        }
    }

    /** Stops the work, and takes away its result. What still holds of it comes back from the workspace's runs. */
    void refresh() {
        lane.abandon();
        race.clear();
    }

    private void accept(Race next) {
        race.set(next.state().equals(state) ? next : Race.of(next.chart(), state));
    }

    @Override
    public void reset() {
        restore(OPENING);
    }

    @Override
    public double forecastSeconds() {
        return lane.busy().get() ? 0 : model.runRequest(state.samples).forecastSeconds();
    }

    @Override
    public double patienceSeconds() {
        return 1.5;
    }

    @Override
    public void compute(boolean asked) {
        if (lane.busy().get()) {
            return;
        }
        RunRequest request = model.runRequest(state.samples);
        State looks = state;
        lane.<Race>start(
                "Compare",
                reporter -> {
                    Run run = request.run(new RunProgress(reporter, request.settings()) {
                        @Override
                        public void sampling(Run soFar) {
                            super.sampling(soFar);
                            if (reporter.isDue() && !soFar.results().isEmpty()) {
                                reporter.publish(Race.of(new RatioChart(soFar), looks));
                            }
                        }
                    });
                    reporter.publish(Work.unstoppable().run(() -> Race.of(new RatioChart(run), looks)));
                },
                this::accept);
    }

    @Override
    public Optional<Run> currentRun() {
        return race.get().map(Race::run);
    }

    @Override
    public Optional<Instance> instance() {
        return currentRun().map(Run::instance).or(model.relaxationRequest()::known);
    }

    @Override
    public List<String> command() {
        Run run = currentRun().orElseThrow(() -> new InputException("There is no result on screen yet. Run first."));
        return CommandText.solve(model.named(run.instance()).requireArguments(), run);
    }
}

package org.stiefelexplorer.ui.kit.internal.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.relaxation.Bounds;
import org.stiefelexplorer.relaxation.Status;
import org.stiefelexplorer.rounding.Scheme;

class RunCacheTest {
    private static final Choice CHOICE = new Choice.Generated(new Recipe(Family.LOW_RANK, 9, 7, 10, 1));
    private static final RunSettings SETTINGS = new RunSettings(List.of(Scheme.RELAX_AND_PROJECT), 20, 1);

    private final RunCache cache = new RunCache();
    private final CompletableFuture<Boolean> solving = new CompletableFuture<>();
    private final CompletableFuture<Boolean> goOn = new CompletableFuture<>();

    /** Starts a run that halts in the middle of its solve until it is told to go on. */
    private CompletableFuture<Run> haltedRun(Work scope) {
        CompletableFuture<Run> run = inThread(scope, SETTINGS, new Experiment.Listener() {
            @Override
            public void solving(List<Bounds> history) {
                solving.complete(true);
                goOn.join();
            }
        });
        solving.join();
        return run;
    }

    private CompletableFuture<Run> inThread(Work scope, RunSettings settings, Experiment.Listener listener) {
        return CompletableFuture.supplyAsync(
                () -> scope.run(() -> cache.of(CHOICE).run(CHOICE, settings, listener)),
                task -> new Thread(task).start());
    }

    @Test
    void aSecondScreenWaitsForTheSolveThatIsUnderWayAndGetsItsOwnSamples() {
        CompletableFuture<Run> first = haltedRun(new Work(1));
        RunSettings more = SETTINGS.withSamples(50);
        CompletableFuture<Run> second = inThread(new Work(1), more, Experiment.Listener.SILENT);
        goOn.complete(true);
        assertThat(second.join().relaxation()).isSameAs(first.join().relaxation());
        assertThat(second.join().results().get(0).ratios())
                .containsExactly(Experiment.run(CHOICE.load().instance(), more)
                        .results()
                        .get(0)
                        .ratios());
    }

    @Test
    void waitingCanBeCancelledAndACancelledSolveIsNotHandedOn() {
        Work solver = new Work(1);
        CompletableFuture<Run> first = haltedRun(solver);
        Work waiter = new Work(1);
        CompletableFuture<Run> second = inThread(waiter, SETTINGS, Experiment.Listener.SILENT);
        waiter.cancel();
        assertThatThrownBy(second::join).hasCauseInstanceOf(CancellationException.class);
        solver.cancel();
        goOn.complete(true);
        assertThat(first.join().relaxation().status()).isEqualTo(Status.CANCELLED);
        assertThat(inThread(new Work(1), SETTINGS, Experiment.Listener.SILENT)
                        .join()
                        .relaxation()
                        .isOptimal())
                .isTrue();
    }
}

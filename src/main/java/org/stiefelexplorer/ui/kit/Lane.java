package org.stiefelexplorer.ui.kit;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.linalg.Work;

/**
 * Background jobs of which only the latest counts. Starting one stops the one before, and nothing that it still
 * publishes is shown. All methods are for the JavaFX thread.
 */
public final class Lane {
    /** How a job reports, from its own thread. */
    public interface Reporter<T> {
        /** Sends a result, partial or final. If several are waiting, only the newest is shown. */
        void publish(T result);

        /** Whether enough time has passed for another partial result to be worth building. */
        boolean isDue();

        void progress(double share, String message);
    }

    private static final long PARTIAL_RESULT_NANOS = 80_000_000;

    private final Desk desk;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ExecutorService thread =
            new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread worker = new Thread(task, "stiefel-job");
                worker.setDaemon(true);
                return worker;
            });
    private @Nullable Job<?> latest;

    public Lane(Desk desk) {
        this.desk = desk;
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    /** Runs the work in a {@link Work} scope of its own, and shows what it publishes on the JavaFX thread. */
    public <T> void start(String title, Consumer<Reporter<T>> work, Consumer<T> show) {
        Job<?> previous = latest;
        Job<T> job = new Job<>(title, work, show);
        latest = job;
        if (previous != null) {
            previous.scope.cancel();
        }
        desk.jobs().add(job);
        busy.set(true);
        thread.execute(job);
    }

    /** Runs work that has one result. */
    public <T> void compute(String title, Supplier<T> work, Consumer<T> show) {
        start(title, reporter -> reporter.publish(work.get()), show);
    }

    /** Stops the job, and shows nothing more of it. */
    public void abandon() {
        if (latest != null) {
            latest.scope.cancel();
        }
        latest = null;
        busy.set(false);
    }

    private final class Job<T> extends Task<Boolean> implements Reporter<T> {
        private final Work scope = new Work();
        private final Consumer<Reporter<T>> work;
        private final Consumer<T> show;
        private final AtomicReference<Optional<T>> waiting = new AtomicReference<>(Optional.empty());
        private final long started = System.nanoTime();
        private long published = started;
        private boolean stopped;

        Job(String title, Consumer<Reporter<T>> work, Consumer<T> show) {
            this.work = work;
            this.show = show;
            updateTitle(title);
            updateProgress(0, 1);
        }

        @Override
        protected Boolean call() {
            try {
                return scope.run(() -> {
                    Work.checkpoint();
                    work.accept(this);
                    return true;
                });
            } catch (CancellationException cancelled) {
                return false;
            }
        }

        /** The user's cancel. The task runs on until the work reaches a checkpoint, so that it is listed for as long as its threads run. */
        @Override
        public boolean cancel(boolean interrupt) {
            if (isLatest() && !stopped) {
                desk.cancelled(getTitle() + (getMessage().isEmpty() ? "" : " (" + getMessage() + ")"));
            }
            stopped = true;
            scope.cancel();
            return false;
        }

        @Override
        public void publish(T result) {
            published = System.nanoTime();
            if (waiting.getAndSet(Optional.of(result)).isEmpty()) {
                Platform.runLater(() -> waiting.getAndSet(Optional.empty())
                        .filter(newest -> isLatest())
                        .ifPresent(show));
            }
        }

        @Override
        public boolean isDue() {
            // The longer the job, the less often it is worth taking the processor from it to draw.
            long now = System.nanoTime();
            return now - published
                    > Math.max(PARTIAL_RESULT_NANOS, Math.min(5 * PARTIAL_RESULT_NANOS, (now - started) / 6));
        }

        @Override
        public void progress(double share, String message) {
            updateProgress(Math.max(0, share), 1);
            updateMessage(message);
        }

        private boolean isLatest() {
            return equals(latest);
        }

        @Override
        protected void succeeded() {
            end();
        }

        @Override
        protected void failed() {
            if (isLatest()) {
                desk.fail(getException());
            }
            end();
        }

        private void end() {
            desk.jobs().remove(this);
            if (isLatest()) {
                latest = null;
                busy.set(false);
            }
        }
    }
}

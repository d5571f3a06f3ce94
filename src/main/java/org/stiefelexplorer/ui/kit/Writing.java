package org.stiefelexplorer.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Writes the user's files in the background, says how that ended, and lets closing wait for it. */
public final class Writing {
    private final Desk desk;
    private int running;
    private Optional<Runnable> whenDone = Optional.empty();

    Writing(Desk desk) {
        this.desk = desk;
    }

    /** Asks for a file name, and writes the file. */
    public void save(String title, String name, List<String> endings, Consumer<Path> write) {
        save(title, name, endings, write, file -> {});
    }

    /** The same, with what to do on the JavaFX thread once the file is written. */
    public void save(String title, String name, List<String> endings, Consumer<Path> write, Consumer<Path> afterwards) {
        desk.picker()
                .save(title, name, endings)
                .ifPresent(file -> start(
                        String.valueOf(file.getFileName()),
                        () -> {
                            write.accept(file);
                            return file;
                        },
                        afterwards));
    }

    /** Runs work that returns the file or folder that it wrote. */
    public void start(String what, Supplier<Path> write, Consumer<Path> afterwards) {
        startReporting(what, reporter -> write.get(), afterwards);
    }

    /** The same, for work that tells how far it is. */
    public void startReporting(String what, Function<Lane.Reporter<?>, Path> write, Consumer<Path> afterwards) {
        Lane lane = new Lane(desk);
        AtomicReference<Path> result = new AtomicReference<>();
        // Not at the end, which could hide the failure of another file that was written meanwhile.
        desk.dropRefusal();
        running++;
        lane.<Path>start("Writing " + what, reporter -> reporter.publish(write.apply(reporter)), result::set);
        lane.busy().subscribe((before, busy) -> {
            running--;
            Optional<Path> written = Optional.ofNullable(result.get());
            desk.status().set(written.map(path -> "Saved " + path).orElse("Did not finish writing " + what));
            // After a failure or a cancel the window stays, so that the user learns of it.
            Optional<Runnable> next = written.flatMap(path -> whenDone);
            whenDone = Optional.empty();
            written.ifPresent(afterwards);
            next.ifPresent(this::afterAll);
        });
    }

    /** Runs the action once nothing is being written, unless some of the writing fails or is cancelled. */
    public void afterAll(Runnable action) {
        if (running == 0) {
            action.run();
        } else {
            whenDone = Optional.of(action);
        }
    }
}

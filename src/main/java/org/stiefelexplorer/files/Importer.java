package org.stiefelexplorer.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.stiefelexplorer.files.internal.FileErrors;
import org.stiefelexplorer.files.internal.Question;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.meaning.Formats;
import org.stiefelexplorer.files.internal.meaning.FramesMeaning;
import org.stiefelexplorer.files.internal.meaning.Meaning;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.OutsideFrames;

/** The one path by which files become instances: a format parses the file, and then its meaning is chosen. */
public final class Importer {
    /**
     * An attempt to read a file, whether or not it succeeded.
     *
     * @param problem why there is no result, in a sentence without flags, or empty
     * @param isQuestion whether one of the offers would settle the problem
     * @param preview the top left corner of the file's table
     */
    public record Attempt(
            Optional<Opened> opened,
            String problem,
            boolean isQuestion,
            List<Offer> offers,
            List<String> notes,
            List<List<String>> preview) {}

    @FunctionalInterface
    private interface Reader<T> {
        T read(Reading reading) throws IOException;
    }

    /** Options that would change the problem, and so must not be passed over in silence. */
    private static final List<Option> ROLES = List.of(
            Option.COLUMNS,
            Option.IGNORE,
            Option.LABEL,
            Option.STANDARDISE,
            Option.ENDS,
            Option.WEIGHT,
            Option.PARALLEL);

    private Importer() {}

    /** Reads a source, and tells the listener what was assumed or changed. Any failure is an {@link InputException} that names it. */
    public static Opened read(Source source, Map<Option, String> options, Consumer<String> notes) {
        return read(source, options, notes, Importer::instance);
    }

    /** Reads frames that another program made for the instance, as a scheme of this name. It tells and fails alike. */
    public static OutsideFrames frames(String name, Source source, Instance instance, Consumer<String> notes) {
        OutsideFrames read = read(source, Map.of(), notes, reading -> FramesMeaning.of(name, reading, instance));
        return source.path().map(Path::toAbsolutePath).map(read::from).orElse(read);
    }

    private static <T> T read(Source source, Map<Option, String> options, Consumer<String> notes, Reader<T> reader) {
        Reading reading = new Reading(source.bytes(), options);
        try {
            T result = read(reading, reader);
            reading.notesWithAdvice().forEach(notes);
            return result;
        } catch (InputException problem) {
            throw new InputException(
                    source.path().map(Path::toString).orElse(source.name()) + ": " + problem.getMessage(), problem);
        }
    }

    /** Reads a source, and reports a failure rather than throwing it. */
    public static Attempt attempt(Source source, Map<Option, String> options) {
        return attempt(new Reading(source.bytes(), options), Importer::instance);
    }

    /** As {@link #attempt}, but a question that has a likely answer is given that answer, for the user to look over. */
    public static Proposal propose(Source source, Map<Option, String> options) {
        Reading reading = new Reading(source.bytes(), options).assuming();
        Attempt attempt = attempt(reading, Importer::proposed);
        return new Proposal(attempt, Map.copyOf(options), reading.assumed(), reading.doubts(), reading.columns());
    }

    private static Attempt attempt(Reading reading, Reader<Opened> reader) {
        try {
            return new Attempt(
                    Optional.of(read(reading, reader)),
                    "",
                    false,
                    reading.offers(),
                    reading.notes(),
                    reading.preview());
        } catch (InputException problem) {
            String cause =
                    problem instanceof Question question ? question.doubt() : String.valueOf(problem.getMessage());
            return new Attempt(
                    Optional.empty(),
                    cause,
                    problem instanceof Question,
                    reading.offers(),
                    reading.notes(),
                    reading.preview());
        }
    }

    /** Reads on past questions, so as to ask them all at once. They go before a failure, which a wrong guess may have caused. */
    private static Opened instance(Reading reading) throws IOException {
        Opened opened;
        try {
            opened = proposed(reading.assuming());
        } catch (InputException problem) {
            throw reading.question().map(InputException.class::cast).orElse(problem);
        }
        if (reading.question().isPresent()) {
            throw reading.question().get();
        }
        return opened;
    }

    private static Opened proposed(Reading reading) throws IOException {
        Opened opened = Meaning.of(Formats.parse(reading), reading);
        reading.given(Option.M)
                .filter(m ->
                        !m.equals(Integer.toString(opened.instance().stated().m())))
                .ifPresent(m -> {
                    throw new InputException("The file has m = "
                            + opened.instance().stated().m() + ", but m = " + m + " was asked for.");
                });
        ROLES.stream().filter(reading::isIdle).findFirst().ifPresent(option -> {
            throw new InputException(option.flag() + " does not apply to this file, as it was read.");
        });
        return opened;
    }

    private static <T> T read(Reading reading, Reader<T> reader) {
        try (reading) {
            return reader.read(reading);
        } catch (IOException failure) {
            throw new InputException(FileErrors.describe(failure), failure);
        } catch (UncheckedIOException failure) {
            throw new InputException(FileErrors.describe(requireNonNull(failure.getCause())), failure);
        } catch (OutOfMemoryError exhausted) {
            throw new InputException(
                    "Too large for the memory limit. Start Java with more, as in java -Xmx4g.", exhausted);
        }
    }
}

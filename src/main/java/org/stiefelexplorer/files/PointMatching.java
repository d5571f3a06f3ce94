package org.stiefelexplorer.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stiefelexplorer.files.internal.FileErrors;
import org.stiefelexplorer.files.internal.Question;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.meaning.Formats;
import org.stiefelexplorer.files.internal.meaning.PointTable;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Landmarks;
import org.stiefelexplorer.problem.LeastSquares;
import org.stiefelexplorer.problem.LinearProblem;

/**
 * Two tables of points as a Procrustes problem: the first is C and the target is D. Rows belong together by their
 * names where both tables have names, and otherwise by their order.
 *
 * @param options each answers for whichever table leaves it in doubt
 * @param centre whether to move both tables' centroids to the origin
 */
public record PointMatching(Source points, Source target, Map<Option, String> options, boolean centre) {
    /** Reads both, and tells the listener what was assumed or changed. Any failure is an {@link InputException}. */
    public Opened read(Consumer<String> notes) {
        List<String> said = new ArrayList<>();
        Opened opened = read(said, new ArrayList<>());
        said.forEach(notes);
        return opened;
    }

    /** Reads both, and reports a failure rather than throwing it. Its offers are those of the doubts that arose. */
    public Importer.Attempt attempt() {
        List<String> notes = new ArrayList<>();
        List<Offer> offers = new ArrayList<>();
        try {
            return new Importer.Attempt(Optional.of(read(notes, offers)), "", false, offers, notes, List.of());
        } catch (InputException problem) {
            String message = String.valueOf(problem.getMessage());
            Optional<String> doubt = Optional.ofNullable(problem.getCause())
                    .filter(Question.class::isInstance)
                    .map(cause -> message.replace(String.valueOf(cause.getMessage()), ((Question) cause).doubt()));
            return new Importer.Attempt(
                    Optional.empty(), doubt.orElse(message), doubt.isPresent(), offers, notes, List.of());
        }
    }

    private Opened read(List<String> notes, List<Offer> offers) {
        PointTable c = table(points, notes, offers);
        PointTable d = table(target, notes, offers);
        if (c.isKeyed() && d.isKeyed() && !c.names().equals(d.names())) {
            List<String> shared =
                    c.names().stream().filter(Set.copyOf(d.names())::contains).toList();
            notes.add(pairing(shared, c, d));
            c = shared.isEmpty() ? c : c.only(shared);
            d = shared.isEmpty() ? d : d.only(shared);
        }
        Landmarks landmarks =
                new Landmarks(c.names().isEmpty() ? d.names() : c.names(), c.coordinates(), d.coordinates(), List.of());
        try {
            LeastSquares fit = new LeastSquares(c.points(), d.points(), Optional.empty(), landmarks);
            if (!centre && fit.isOffCentre()) {
                notes.add("The points are not centred on the origin, and U can only turn them about it."
                        + " Centre both tables (--centre) to allow for a shift too.");
            }
            return Reading.opened(new Instance(
                    points.name() + " onto " + target.name(), "", LinearProblem.of(centre ? fit.centred() : fit)));
        } catch (InputException problem) {
            throw new InputException(
                    points.name() + " (C) and " + target.name() + " (D): " + problem.getMessage(), problem);
        }
    }

    private static String pairing(List<String> shared, PointTable c, PointTable d) {
        if (shared.isEmpty()) {
            return "The tables share no name, so their rows were paired in order.";
        }
        Set<String> paired = Set.copyOf(shared);
        List<String> alone = Stream.concat(c.names().stream(), d.names().stream())
                .filter(name -> !paired.contains(name))
                .toList();
        return "Paired " + Numbers.count(shared.size(), "point") + " by name"
                + (alone.isEmpty() ? "." : ", and left out " + Reading.listed(alone) + ", which only one table has.");
    }

    /** An answer about one table's header could cost the other a row, so a table hears only of what it asks. */
    private PointTable table(Source source, List<String> notes, List<Offer> offers) {
        Map<Option, String> heard = new EnumMap<>(Option.class);
        while (true) {
            Reading reading = new Reading(source.bytes(), heard);
            try (reading) {
                PointTable table = PointTable.of(Formats.parse(reading), reading);
                reading.notes().forEach(note -> notes.add(source.name() + ": " + note));
                reading.offers().stream()
                        .filter(offer -> heard.containsKey(offer.option()))
                        .forEach(offers::add);
                return table;
            } catch (Question question) {
                Optional<Option> answered = reading.offers().stream()
                        .filter(offer -> offer.chosen().isEmpty())
                        .map(Offer::option)
                        .filter(option -> options.containsKey(option) && !heard.containsKey(option))
                        .findFirst();
                if (answered.isEmpty()) {
                    offers.addAll(reading.offers());
                    throw named(source, String.valueOf(question.getMessage()), question);
                }
                heard.put(answered.get(), options.get(answered.get()));
            } catch (InputException problem) {
                throw named(source, String.valueOf(problem.getMessage()), problem);
            } catch (IOException failure) {
                throw named(source, FileErrors.describe(failure), failure);
            } catch (UncheckedIOException failure) {
                throw named(source, FileErrors.describe(requireNonNull(failure.getCause())), failure);
            }
        }
    }

    private static InputException named(Source source, String problem, Throwable cause) {
        return new InputException(source.name() + ": " + problem, cause);
    }
}

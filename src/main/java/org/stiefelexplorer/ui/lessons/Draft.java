package org.stiefelexplorer.ui.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** A lesson that is being written, as a value that undo keeps. */
record Draft(StringProperty title, StringProperty summary, List<DraftStep> steps) {
    static Draft blank() {
        return new Draft(new SimpleStringProperty(""), new SimpleStringProperty(""), List.of());
    }

    Draft changed(Consumer<List<DraftStep>> change) {
        List<DraftStep> next = new ArrayList<>(steps);
        change.accept(next);
        return new Draft(title, summary, List.copyOf(next));
    }

    /** What keeps the lesson from being played: a sentence for each of the first few steps that are unfinished. */
    Optional<String> lack() {
        return IntStream.range(0, steps.size())
                .mapToObj(index ->
                        steps.get(index).lack().map(what -> "Step " + (index + 1) + " still needs " + what + "."))
                .flatMap(Optional::stream)
                .limit(3)
                .reduce((first, second) -> first + " " + second)
                .or(() -> Optional.of("The lesson has no step yet.").filter(any -> steps.isEmpty()));
    }
}

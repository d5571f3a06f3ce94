package org.stiefelexplorer.ui.lessons;

import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.stiefelexplorer.ui.kit.Preferences;

/** Which of the built-in lessons have been taken to their end, kept between starts. */
final class Progress {
    private final Preferences preferences;
    private final ObservableSet<Integer> finished = FXCollections.observableSet();

    Progress(Preferences preferences) {
        this.preferences = preferences;
        lessons().filter(index -> !preferences.text(key(index)).isEmpty()).forEach(finished::add);
    }

    private static IntStream lessons() {
        return IntStream.range(0, Course.BUILT_IN.size());
    }

    private static String key(int index) {
        return "finished." + Course.BUILT_IN.get(index);
    }

    void finish(int index) {
        preferences.put(key(index), true);
        finished.add(index);
    }

    boolean isFinished(int index) {
        return finished.contains(index);
    }

    /** The first lesson that is not finished, or the first of all. */
    int next() {
        return lessons().filter(index -> !isFinished(index)).findFirst().orElse(0);
    }

    Observable changes() {
        return finished;
    }
}

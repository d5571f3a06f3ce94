package org.stiefelexplorer.ui.kit.internal.recording;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.stiefelexplorer.files.internal.own.Attachment;

/**
 * The settings that lead from a screen's opening example to what it shows now. A screen fills it on the JavaFX thread,
 * and the instance that it may need is written later, in the background.
 */
public final class Recording {
    private final List<UnaryOperator<String>> lines = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();
    private Optional<Supplier<Attachment>> attachment = Optional.empty();

    public void set(String name, Object value) {
        String line = name + " = " + (value instanceof Double number ? exact(number) : value);
        lines.add(attached -> line);
    }

    /** Records a flag that is off when the screen opens. */
    public void flag(String name, boolean on) {
        if (on) {
            set(name, "yes");
        }
    }

    public void numbers(String name, double... values) {
        set(name, Arrays.stream(values).mapToObj(Recording::exact).collect(joining(" ")));
    }

    /** Text that is read back as the same number. */
    public static String exact(double value) {
        return Double.toString(value).replaceFirst("\\.0$", "").replace('E', 'e');
    }

    /** Records the setting {@code instance}, with the instance that is to travel in the lesson. */
    public void attach(Supplier<Attachment> instance) {
        attachment = Optional.of(instance);
        naming("instance", attached -> attached);
    }

    /** Records a setting whose value has the attached instance's name in it. */
    void naming(String name, UnaryOperator<String> value) {
        lines.add(attached -> name + " = " + value.apply(attached));
    }

    /** Tells the author, in a sentence, of something on show that the step will not have. */
    public void omit(String sentence) {
        omissions.add(sentence);
    }

    public void omitUnfinished() {
        omit("The work on show is unfinished. The step does all of it, so its numbers may differ.");
    }

    /** A ghost is a result, and a step holds only settings. */
    public void omitGhost(boolean isPinned) {
        if (isPinned) {
            omit("A pinned ghost is not recorded. Give the earlier run a step of its own.");
        }
    }

    public Optional<Supplier<Attachment>> attachment() {
        return attachment;
    }

    /** Each as "name = value", given the name that the instance is attached under. */
    public List<String> lines(String attached) {
        return lines.stream().map(line -> line.apply(attached)).toList();
    }

    public List<String> omissions() {
        return omissions.stream().distinct().toList();
    }
}

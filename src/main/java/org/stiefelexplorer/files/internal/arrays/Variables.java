package org.stiefelexplorer.files.internal.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** The named arrays of a file of NumPy, MATLAB or Octave. An array inside a struct is named like Problem.A. */
public final class Variables implements Content {
    /** Reads one array, only once it has been chosen. */
    @FunctionalInterface
    public interface Loader {
        NumberArray load() throws IOException;
    }

    public record Variable(String name, List<Long> shape, Loader loader) {
        public boolean isScalar() {
            return shape.stream().allMatch(length -> length == 1);
        }

        /** The struct that holds it, with its dot, or nothing. */
        public String parent() {
            return name.substring(0, name.lastIndexOf('.') + 1);
        }

        /** Its name inside that struct. */
        public String field() {
            return name.substring(parent().length());
        }
    }

    /** Reads a list of texts. */
    @FunctionalInterface
    interface Texts {
        List<String> load() throws IOException;
    }

    private record Names(String name, long count, Texts texts) {}

    private static final Pattern NODE_NAMES = Pattern.compile("(?i)(.*\\.)?(nodes|(node_?)?(name|label)s?)");

    private final List<Variable> variables = new ArrayList<>();
    private final List<Names> names = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();

    public void add(String name, List<Long> shape, Loader loader) {
        variables.add(new Variable(name, shape, loader));
        Reading.requireSoFar("the number of variables", variables.size(), 10_000);
    }

    /** Notes texts that may be the names of a graph's nodes. */
    void addNames(String name, long count, Texts texts) {
        if (count > 1 && count <= Limits.NODES && NODE_NAMES.matcher(name).matches() && names.size() < 100) {
            names.add(new Names(name, count, texts));
        }
    }

    /** Notes an object, such as a graph or a table, whose numbers cannot be reached. */
    void addUnread(String name) {
        if (unread.size() < 100) {
            unread.add(name);
        }
    }

    public List<String> unread() {
        return List.copyOf(unread);
    }

    /** A name for each row of an array, if the file keeps them beside it. Otherwise none. */
    public List<String> namesFor(Variable array) throws IOException {
        for (Names candidate : names) {
            if (candidate.name.startsWith(array.parent())
                    && array.shape.equals(List.of(candidate.count, candidate.count))) {
                List<String> texts = candidate.texts.load();
                if (Set.copyOf(texts).size() == candidate.count && !texts.contains("")) {
                    return texts;
                }
            }
        }
        return List.of();
    }

    public List<Variable> all() {
        return List.copyOf(variables);
    }

    public static InputException complex() {
        return new InputException(
                "The array is complex, and only real numbers are supported. Save its real part if that is what you mean.");
    }

    public static void requireFlat(List<Long> shape) {
        if (shape.size() > 2) {
            throw new InputException(
                    "The array has " + shape.size() + " dimensions, and a matrix has two. Reshape it first.");
        }
    }
}

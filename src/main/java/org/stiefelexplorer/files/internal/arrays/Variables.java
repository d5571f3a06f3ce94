package org.stiefelexplorer.files.internal.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** The named arrays of an .npz or .mat file. */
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
    }

    private final List<Variable> variables = new ArrayList<>();

    public void add(String name, List<Long> shape, Loader loader) {
        variables.add(new Variable(name, shape, loader));
        Limits.requireAtMost("the number of variables", variables.size(), 10_000);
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

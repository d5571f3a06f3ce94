package org.stiefelexplorer.ui.kit;

import java.util.List;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;

/**
 * An instance that the user brought or made.
 *
 * @param arguments what names it on the command line; empty while it exists only in the window
 */
public record Loaded(Instance instance, List<String> arguments) {
    public static Loaded unsaved(Instance instance) {
        return new Loaded(instance, List.of());
    }

    public static Loaded of(Sample sample) {
        return new Loaded(sample.open(), CommandText.source(sample));
    }

    /** An instance's kind and size, in words. */
    public static String size(Instance instance) {
        return instance.graph()
                .map(graph -> "a graph with " + Numbers.count(graph.size(), "node") + " and "
                        + Numbers.count(graph.edges().size(), "edge"))
                .orElse(
                        instance.isBinary()
                                ? "a problem over " + Numbers.count(instance.m(), "sign")
                                : (instance.leastSquares().isPresent() ? "a least squares problem" : "a problem")
                                        + " with n = " + instance.stated().n() + " and m = "
                                        + instance.stated().m());
    }

    public boolean isUnsaved() {
        return arguments.isEmpty();
    }

    /** The arguments, or an error that says how to get some. */
    public List<String> requireArguments() {
        if (isUnsaved()) {
            throw new InputException(
                    "This instance exists only in the window. Save it first, and the command will name the file.");
        }
        return arguments;
    }
}

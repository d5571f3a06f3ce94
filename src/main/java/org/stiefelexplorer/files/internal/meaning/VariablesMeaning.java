package org.stiefelexplorer.files.internal.meaning;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Kind;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.arrays.NumberArray;
import org.stiefelexplorer.files.internal.arrays.Variables;
import org.stiefelexplorer.problem.InputException;

/** What named arrays mean. Scalars named n and m give the sizes, and the names F, Q and adjacency hint at the kind. */
final class VariablesMeaning {
    private VariablesMeaning() {}

    static Opened open(Variables variables, Reading reading) throws IOException {
        Optional<LinearMeaning> together = LinearMeaning.chosen(variables, reading);
        if (together.isPresent()) {
            return together.get().open(variables, size(variables, "n"), size(variables, "m"), reading);
        }
        Variables.Variable chosen = VariableChoice.of(variables, reading);
        OptionalInt m = size(variables, chosen.parent() + "m");
        Kind hint = switch (chosen.field()) {
            case "F" -> Kind.FACTOR;
            case "Q" -> reading.given(Option.M).isPresent() || m.isPresent() ? null : Kind.BINARY;
            case "adjacency" -> Kind.GRAPH;
            default -> null;
        };
        Variables.requireFlat(chosen.shape());
        NumberArray array = chosen.loader().load().named(variables.namesFor(chosen));
        return ArrayMeaning.open(array, hint, size(variables, chosen.parent() + "n"), m, reading);
    }

    private static OptionalInt size(Variables variables, String name) throws IOException {
        for (Variables.Variable variable : variables.all()) {
            if (variable.name().equals(name) && variable.isScalar()) {
                double[] value = {0};
                variable.loader().load().forEach((i, j, entry) -> value[0] = entry);
                if (!(value[0] >= 1 && value[0] <= Integer.MAX_VALUE && value[0] == Math.rint(value[0]))) {
                    throw new InputException(
                            "The variable " + name + " is " + value[0] + ", not a whole number from 1 up.");
                }
                return OptionalInt.of((int) value[0]);
            }
        }
        return OptionalInt.empty();
    }
}

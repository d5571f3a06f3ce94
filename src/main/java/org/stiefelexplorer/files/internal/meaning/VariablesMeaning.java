package org.stiefelexplorer.files.internal.meaning;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.stiefelexplorer.files.Offer;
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
        List<Variables.Variable> arrays = variables.all().stream()
                .filter(variable -> !(variable.isScalar() && variable.name().matches("[nm]")))
                .toList();
        if (arrays.isEmpty()) {
            throw new InputException("The file holds no array of numbers.");
        }
        List<Variables.Variable> likely = arrays.size() == 1
                ? arrays
                : arrays.stream().filter(variable -> !variable.isScalar()).toList();
        List<Offer.Choice> choices = arrays.stream()
                .map(variable -> new Offer.Choice(
                        variable.name(),
                        variable.name() + ", "
                                + (variable.shape().isEmpty()
                                        ? "1"
                                        : variable.shape().stream()
                                                .map(Object::toString)
                                                .collect(joining("×")))))
                .toList();
        String name = reading.choose(
                Option.VARIABLE,
                choices,
                likely.size() == 1 ? likely.get(0).name() : null,
                "The file holds several arrays.");
        Kind hint = switch (name) {
            case "F" -> Kind.FACTOR;
            case "Q" ->
                reading.given(Option.M).isPresent() || size(variables, "m").isPresent() ? null : Kind.BINARY;
            case "adjacency" -> Kind.GRAPH;
            default -> null;
        };
        NumberArray array = arrays.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst()
                .orElseThrow()
                .loader()
                .load();
        return ArrayMeaning.open(array, hint, size(variables, "n"), size(variables, "m"), reading);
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

package org.stiefelexplorer.files.internal.meaning;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.arrays.Variables;
import org.stiefelexplorer.problem.InputException;

/** Which of a file's named arrays is the problem. */
final class VariableChoice {
    private VariableChoice() {}

    /** The user's array, or the only likely one, which is then named. */
    static Variables.Variable of(Variables variables, Reading reading) {
        List<Variables.Variable> arrays = arrays(variables);
        Optional<String> object = variables.unread().stream().findFirst();
        if (object.isPresent() && arrays.stream().allMatch(Variables.Variable::isScalar)) {
            throw new InputException(
                    Reading.quoted(object.get())
                            + " is an object, whose numbers only the program that saved it can reach. Save a plain array: in MATLAB, adjacency(G, 'weighted') of a graph, or a table with writetable; in Python, .astype(float).");
        }
        if (arrays.isEmpty()) {
            throw new InputException("The file holds no array of numbers.");
        }
        List<Variables.Variable> likely = likely(arrays);
        String name = reading.choose(
                Option.VARIABLE,
                choices(variables),
                likely.size() == 1 ? likely.get(0).name() : null,
                "The file holds several arrays.");
        Variables.Variable chosen = arrays.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("One array is needed here, and " + name + " are several."));
        List<String> others = Stream.concat(arrays.stream().map(Variables.Variable::name), variables.unread().stream())
                .filter(other -> !other.equals(name))
                .toList();
        if (reading.given(Option.VARIABLE).isEmpty()
                && !(others.isEmpty() && chosen.parent().isEmpty())) {
            reading.note("Read the array " + name + ", " + size(chosen)
                    + (others.isEmpty() ? "." : ", and left out " + Reading.listed(others) + "."));
        }
        return chosen;
    }

    private static List<Variables.Variable> arrays(Variables variables) {
        return variables.all().stream()
                .filter(variable -> !(variable.isScalar() && variable.field().matches("[nm]")))
                .sorted(Comparator.comparing(Variables.Variable::isScalar))
                .toList();
    }

    /** The arrays that make a problem together, and then each one alone. */
    static List<Offer.Choice> choices(Variables variables) {
        return Stream.concat(
                        LinearMeaning.among(variables.all()).stream().map(LinearMeaning::choice),
                        arrays(variables).stream()
                                .map(array -> new Offer.Choice(array.name(), array.name() + ", " + size(array))))
                .toList();
    }

    /** A matrix at the top goes before one in a struct, where SuiteSparse's A goes before its right-hand sides. */
    private static List<Variables.Variable> likely(List<Variables.Variable> arrays) {
        Predicate<Variables.Variable> atTop = variable -> variable.name().matches("[^.{]*");
        Predicate<Variables.Variable> matrix = variable ->
                variable.shape().stream().filter(length -> length > 1).count() > 1;
        boolean anyInside = arrays.stream().anyMatch(matrix.and(atTop.negate()));
        boolean inside = anyInside && arrays.stream().noneMatch(matrix.and(atTop));
        List<Variables.Variable> pool = arrays.stream()
                .filter(inside ? matrix : atTop.and(variable -> !variable.isScalar()))
                .toList();
        List<Variables.Variable> suiteSparse = arrays.stream()
                .filter(variable -> variable.name().equals("Problem.A"))
                .toList();
        if (!suiteSparse.isEmpty()) {
            return inside ? suiteSparse : arrays;
        }
        return pool.isEmpty() ? arrays : pool;
    }

    private static String size(Variables.Variable variable) {
        return variable.shape().isEmpty()
                ? "1"
                : variable.shape().stream().map(Object::toString).collect(joining("×"));
    }
}

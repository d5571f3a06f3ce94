package org.stiefelexplorer.files.internal.meaning;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.arrays.NumberArray;
import org.stiefelexplorer.files.internal.arrays.Variables;
import org.stiefelexplorer.files.internal.arrays.Variables.Variable;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.LeastSquares;
import org.stiefelexplorer.problem.LinearProblem;
import org.stiefelexplorer.problem.Objective;

/**
 * Named arrays that make one problem together: A, or its factor F, with the linear term L; or C, D and perhaps E for
 * least squares.
 */
record LinearMeaning(List<Variable> parts) {
    private static final List<List<String>> NAMES =
            List.of(List.of("A", "L"), List.of("F", "L"), List.of("C", "D", "E"), List.of("C", "D"));

    /** The problems that these arrays could make. C and D count without E only where there is no E. */
    static List<LinearMeaning> among(List<Variable> arrays) {
        List<LinearMeaning> found = new ArrayList<>();
        for (List<String> names : NAMES) {
            List<Variable> parts = names.stream()
                    .flatMap(name -> arrays.stream()
                            .filter(array -> array.name().equals(name))
                            .limit(1))
                    .toList();
            if (parts.size() == names.size() && found.stream().noneMatch(other -> other.parts.containsAll(parts))) {
                found.add(new LinearMeaning(parts));
            }
        }
        return found;
    }

    /** The problem that the user named with --variable, or the only one there is, unless they said what the file holds. */
    static Optional<LinearMeaning> chosen(Variables variables, Reading reading) {
        List<LinearMeaning> found = among(variables.all());
        Optional<String> named = reading.given(Option.VARIABLE);
        if (found.isEmpty()
                || named.map(name -> found.stream().noneMatch(each -> each.isCalled(name)))
                        .orElse(reading.given(Option.AS).isPresent())) {
            return Optional.empty();
        }
        String name = reading.choose(
                Option.VARIABLE,
                VariableChoice.choices(variables),
                found.size() == 1 ? found.get(0).choice().value() : null,
                "The file holds several problems.");
        return found.stream().filter(each -> each.isCalled(name)).findFirst();
    }

    private boolean isCalled(String name) {
        return choice().value().equals(name);
    }

    private boolean isLeastSquares() {
        return parts.get(0).name().equals("C");
    }

    /** As a value of --variable, such as "A,L". */
    Offer.Choice choice() {
        String names = parts.stream().map(Variable::name).collect(joining(","));
        return new Offer.Choice(
                names, names.replace(",", ", ") + (isLeastSquares() ? ": least squares" : ": with a linear term"));
    }

    /** Takes the file's own n and m, where it has them. */
    Opened open(Variables variables, OptionalInt n, OptionalInt m, Reading reading) throws IOException {
        LinearProblem problem = isLeastSquares() ? leastSquares(reading) : withLinearTerm(variables, reading);
        if (n.orElse(problem.n()) != problem.n() || m.orElse(problem.m()) != problem.m()) {
            throw new InputException("The arrays are for frames of " + problem.n() + "×" + problem.m()
                    + ", but the file's own n and m say " + n.orElse(problem.n()) + "×" + m.orElse(problem.m()) + ".");
        }
        return Reading.opened(new Instance(reading.source().name(), "", problem));
    }

    private LinearProblem leastSquares(Reading reading) throws IOException {
        Optional<Matrix> e = parts.size() > 2 ? Optional.of(load(parts.get(2))) : Optional.empty();
        LeastSquares fit = new LeastSquares(load(parts.get(0)), load(parts.get(1)), e);
        preview(fit.c(), reading);
        note("Read as least squares: make ‖" + (e.isPresent() ? "CUE" : "CU") + " − D‖² small.", reading);
        return LinearProblem.of(fit);
    }

    private LinearProblem withLinearTerm(Variables variables, Reading reading) throws IOException {
        String name = parts.get(0).name();
        Matrix linear = load(parts.get(1));
        Matrix first = load(parts.get(0));
        preview(first, reading);
        long side = (long) linear.rows() * linear.columns();
        if (first.rows() != side || (name.equals("A") && first.columns() != side)) {
            // A graph's file may well hold its adjacency matrix A beside its Laplacian L.
            List<Offer.Choice> others = VariableChoice.choices(variables).stream()
                    .filter(other -> !isCalled(other.value()))
                    .toList();
            throw reading.ask(
                    Option.VARIABLE,
                    others,
                    name + " is " + first.rows() + "×" + first.columns() + " and L is " + linear.rows()
                            + "×" + linear.columns() + ", but with this L as its linear term " + name + " would "
                            + (name.equals("A") ? "be " + side + "×" + side : "have " + side + " rows")
                            + ". One array can be read alone.");
        }
        LinearProblem.requireSize(linear.rows(), linear.columns());
        note("Read as " + (name.equals("A") ? "A" : "A = FFᵀ") + " with the linear term 2⟨L, U⟩.", reading);
        return LinearProblem.of(
                name.equals("A")
                        ? Objective.ofMatrix(NumberArray.of(first).symmetrised(reading), linear.columns())
                        : new FactoredObjective(first.transpose(), linear.columns()),
                linear);
    }

    private static void note(String guess, Reading reading) {
        if (reading.given(Option.VARIABLE).isEmpty()) {
            reading.note(guess);
        }
    }

    private static Matrix load(Variable variable) throws IOException {
        Variables.requireFlat(variable.shape());
        return finite(variable.loader().load(), variable.name());
    }

    /** The array's numbers, of which there must be some, and all finite. */
    static Matrix finite(NumberArray array, String name) {
        NumberArray.requireShape(array.rows(), array.columns());
        array.forEach((i, j, value) -> {
            if (!Double.isFinite(value)) {
                throw new InputException("In " + name + ", row " + (i + 1) + ", column " + (j + 1) + " is " + value
                        + ", not a finite number.");
            }
        });
        return array.dense();
    }

    static void preview(Matrix numbers, Reading reading) {
        reading.preview(numbers.rows(), i -> numbers.columns(), (i, j) -> Numbers.significant(numbers.get(i, j), 5));
    }
}

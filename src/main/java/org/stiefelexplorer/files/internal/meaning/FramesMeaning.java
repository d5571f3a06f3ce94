package org.stiefelexplorer.files.internal.meaning;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Question;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.arrays.NpyFormat;
import org.stiefelexplorer.files.internal.arrays.NpyStack;
import org.stiefelexplorer.files.internal.arrays.NumberBlock;
import org.stiefelexplorer.files.internal.arrays.ParsedArray;
import org.stiefelexplorer.files.internal.arrays.Variables;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.OutsideFrames;

/** What a file means as frames for an instance. The instance's size tells one frame from a matrix of several. */
public final class FramesMeaning {
    /** That of one frame. Signs are one column. */
    private record Size(int rows, int columns) {
        boolean isOf(Matrix frame) {
            return frame.rows() == rows && frame.columns() == columns;
        }

        int entries() {
            return rows * columns;
        }

        String text() {
            return rows + "×" + columns;
        }
    }

    private static final double NOTICEABLE = 1e-9;

    private final Reading reading;
    private final boolean signs;

    /** The stated size, and for a linear term also that of the embedding, which W's factors have. */
    private final List<Size> sizes;

    private FramesMeaning(Reading reading, Instance instance) {
        this.reading = reading;
        this.signs = instance.isBinary();
        this.sizes = signs
                ? List.of(new Size(instance.m(), 1))
                : List.of(new Size(instance.stated().n(), instance.stated().m()), new Size(instance.n(), instance.m()));
    }

    /** The frames in the reading's file, as a scheme of this name. */
    public static OutsideFrames of(String name, Reading reading, Instance instance) throws IOException {
        OutsideFrames frames;
        try {
            frames = OutsideFrames.of(name, instance, new FramesMeaning(reading, instance).read());
        } catch (Question question) {
            // The flags that would settle it belong to the instance's file.
            throw new InputException(question.doubt() + " Save the numbers alone, or as .npy or .mat.", question);
        }
        if (frames.largestMove() > NOTICEABLE) {
            reading.note("The numbers of \"" + name + "\" have few digits, so each sample was replaced by the nearest "
                    + (instance.isBinary() ? "signs" : "exact frame") + ". No entry moved by more than "
                    + Numbers.up(frames.largestMove(), 1) + ".");
        }
        return frames;
    }

    private List<Matrix> read() throws IOException {
        FileStart start = FileStart.of(reading.source());
        Optional<List<Matrix>> stack = start.has(0, NpyFormat.MAGIC) ? NpyStack.read(reading) : Optional.empty();
        if (stack.isPresent()) {
            return stacked(stack.get(), true);
        }
        Content content = Formats.parse(reading);
        if (content instanceof Variables variables) {
            return ofVariable(chosen(variables), start.has(0, "PK"));
        }
        if (content instanceof ParsedArray parsed) {
            return flat(parsed.array().dense(), true);
        }
        if (content instanceof CellTable cells) {
            Size size = sizes.get(0);
            return flat(
                    NumberBlock.of(cells, size.rows == size.columns, reading).numbers(), true);
        }
        throw new InputException("The file holds no array of numbers. " + wanted());
    }

    private Variables.Variable chosen(Variables variables) {
        List<Variables.Variable> arrays = variables.all().size() == 1
                ? variables.all()
                : variables.all().stream().filter(each -> !each.isScalar()).toList();
        if (arrays.size() == 1) {
            return arrays.get(0);
        }
        Variables.Variable named = Stream.of("frames", "Q")
                .flatMap(name -> arrays.stream().filter(each -> each.name().equals(name)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        arrays.isEmpty()
                                ? "The file holds no array of numbers. " + wanted()
                                : "The file holds several arrays: "
                                        + arrays.stream()
                                                .limit(12)
                                                .map(each -> Reading.quoted(each.name()))
                                                .collect(joining(", "))
                                        + ". Name the one with the frames \"frames\", or save it alone."));
        reading.note("Of the file's arrays, " + named.name() + " was taken for the frames.");
        return named;
    }

    private List<Matrix> ofVariable(Variables.Variable variable, boolean numpy) throws IOException {
        List<Long> shape = variable.shape();
        if (shape.size() > 3) {
            throw new InputException("The array has " + shape.size() + " dimensions. " + wanted());
        }
        if (shape.size() < 3) {
            return flat(variable.loader().load().dense(), numpy);
        }
        if (numpy) {
            return stacked(NpyStack.read(reading, variable.name()).orElseThrow(), true);
        }
        Matrix sideBySide = variable.loader().load().dense();
        int columns = Math.toIntExact(shape.get(1));
        return stacked(
                IntStream.range(0, Math.toIntExact(shape.get(2)))
                        .mapToObj(k -> sideBySide.columnRange(k * columns, (k + 1) * columns))
                        .toList(),
                false);
    }

    private List<Matrix> stacked(List<Matrix> frames, boolean countFirst) {
        Matrix first = frames.get(0);
        if (sizes.stream().noneMatch(size -> size.isOf(first))) {
            String each = first.rows() + "×" + first.columns();
            throw new InputException("The array is "
                    + (countFirst ? frames.size() + "×" + each : each + "×" + frames.size()) + ". " + wanted());
        }
        return frames;
    }

    /** One frame, or one vec(Q) in each row or column. */
    private List<Matrix> flat(Matrix matrix, boolean rowsFirst) {
        if (sizes.stream().anyMatch(size -> size.isOf(matrix))) {
            return List.of(matrix);
        }
        for (Size size : sizes) {
            boolean inRows = matrix.columns() == size.entries();
            boolean inColumns = matrix.rows() == size.entries();
            if (inRows || inColumns) {
                boolean byRows = inRows && (rowsFirst || !inColumns);
                if (size.columns > 1 || (inRows && inColumns)) {
                    reading.note("Each " + (byRows ? "row" : "column") + " was taken for one sample"
                            + (size.columns > 1 ? ": vec(Q), the columns of a frame one after another." : "."));
                }
                return (byRows ? matrix : matrix.transpose())
                        .rowList().stream()
                                .map(vec -> Matrix.fromVec(vec, size.columns))
                                .toList();
            }
        }
        throw new InputException("The array is " + matrix.rows() + "×" + matrix.columns() + ". " + wanted());
    }

    private String wanted() {
        Size size = sizes.get(0);
        return signs
                ? "This instance takes " + size.rows + " signs in each row, or in each column."
                : "This instance takes one frame of " + size.text() + ", or N of them as N×" + size.text()
                        + " from NumPy or " + size.text() + "×N from MATLAB.";
    }
}

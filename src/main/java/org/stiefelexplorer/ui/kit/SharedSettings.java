package org.stiefelexplorer.ui.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.stiefelexplorer.problem.TightForm;

/** The settings that several screens have, under one name and with one explanation. */
public final class SharedSettings {
    private SharedSettings() {}

    public static Field seed(ScreenModel model, LongSupplier value, LongConsumer accept) {
        return new Field(model, "seed", "Seed", value::getAsLong, text -> accept.accept(Fields.whole(text)))
                .hinted("The same seed gives the same instance and the same samples.");
    }

    public static Field samples(ScreenModel model, IntSupplier value, IntConsumer accept) {
        return Field.whole(model, "samples", "Samples", value, accept).hinted("How many each scheme draws.");
    }

    public static Field rank(ScreenModel model, IntSupplier value, IntConsumer accept) {
        return Field.whole(model, "factor-rank", "Factor rank p", value, accept)
                .hinted("The number of columns of each random factor F, and so the rank of FFᵀ.");
    }

    public static Field rows(ScreenModel model, IntSupplier value, IntConsumer accept) {
        return Field.whole(model, "n", "Rows n", value, accept).hinted("The length of each column of the frame.");
    }

    public static Field columns(ScreenModel model, IntSupplier value, IntConsumer accept) {
        return Field.whole(model, "m", "Columns m", value, accept)
                .hinted("How many orthonormal columns to choose; for a graph, how many nodes.");
    }

    /** The tight instance's form. */
    public static Node form(ScreenModel model, Supplier<TightForm> value, Consumer<TightForm> choose) {
        return new Chooser<>(
                model,
                "form",
                "Form",
                () -> List.of(TightForm.values()),
                form -> switch (form) {
                    case GROUP -> "Group form (the paper's)";
                    case ORBIT -> "Orbit form (ours)";
                    case BASIS -> "Basis form (ours)";
                },
                value,
                choose);
    }
}

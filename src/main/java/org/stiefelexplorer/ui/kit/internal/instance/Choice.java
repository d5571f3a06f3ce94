package org.stiefelexplorer.ui.kit.internal.instance;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.ui.kit.Loaded;

/** An instance as the user chose it, which may not have been built yet. Equal choices name the same instance. */
public sealed interface Choice {
    /** A few words for a list. */
    String title();

    Shape shape();

    /** Builds the instance. That may be slow, and {@link RunRequest#instance} does it only once. */
    Loaded load();

    /** An instance of one of the families. */
    record Generated(Recipe recipe) implements Choice {
        @Override
        public String title() {
            Family family = recipe.family();
            return family.title() + (family.usesN() ? ", " + recipe.n() + "×" : ", m = ") + recipe.m();
        }

        @Override
        public Shape shape() {
            return Shape.of(recipe);
        }

        @Override
        public Loaded load() {
            return new Loaded(recipe.generate(), CommandText.source(recipe));
        }
    }

    /** An instance that the user brought or made. */
    record Given(Loaded loaded) implements Choice {
        @Override
        public String title() {
            return loaded.instance().name();
        }

        @Override
        public Shape shape() {
            return Shape.of(loaded.instance().objective());
        }

        @Override
        public Loaded load() {
            return loaded;
        }
    }

    /** An example that is built on first use. It must be small, since a list may ask for its shape. */
    final class Bundled implements Choice {
        private final String title;
        private final Supplier<Loaded> builder;
        private @Nullable Loaded built;

        Bundled(String title, Supplier<Loaded> builder) {
            this.title = title;
            this.builder = builder;
        }

        @Override
        public String title() {
            return title;
        }

        @Override
        public Shape shape() {
            return Shape.of(load().instance().objective());
        }

        @Override
        public synchronized Loaded load() {
            if (built == null) {
                built = builder.get();
            }
            return built;
        }
    }
}

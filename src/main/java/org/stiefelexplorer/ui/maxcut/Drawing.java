package org.stiefelexplorer.ui.maxcut;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.GraphLayout;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.ui.kit.Loaded;

/**
 * A graph and where its nodes are drawn. Edits return a new drawing, which is what makes undo simple.
 *
 * @param places a row of x and y for each node
 */
record Drawing(Loaded source, Matrix places) {
    static Drawing of(Loaded source) {
        return new Drawing(source, GraphLayout.of(source.instance().graph().orElseThrow()));
    }

    static Drawing of(Recipe recipe) {
        return of(new Loaded(recipe.generate(), CommandText.source(recipe)));
    }

    /** The first node on a blank canvas. */
    static Drawing ofOneNode(double x, double y) {
        return edited(Graph.numbered(1, List.of()), Matrix.of(inside(x, y)));
    }

    Instance instance() {
        return source.instance();
    }

    Graph graph() {
        return instance().graph().orElseThrow();
    }

    Drawing withNode(double x, double y) {
        return edited(graph().withNode(), places.above(Matrix.of(clear(-1, x, y).orElseGet(this::freePlace))));
    }

    Drawing withoutNode(int node) {
        return edited(
                graph().withoutNode(node), places.rowRange(0, node).above(places.rowRange(node + 1, places.rows())));
    }

    Drawing withEdge(int a, int b, double weight) {
        return edited(graph().withEdge(a, b, weight), places);
    }

    Drawing moved(int node, double x, double y) {
        double[] place = clear(node, x, y).orElse(places.row(node));
        return new Drawing(
                source, Matrix.generate(places.rows(), 2, (i, axis) -> i == node ? place[axis] : places.get(i, axis)));
    }

    /** Of a grid of places, the one farthest from every node. */
    double[] freePlace() {
        ToDoubleFunction<double[]> clearance = place -> places.rowList().stream()
                .mapToDouble(node -> Math.hypot(node[0] - place[0], node[1] - place[1]))
                .min()
                .orElse(0);
        return IntStream.range(0, 81)
                .mapToObj(i -> new double[] {i % 9 / 4.0 - 1, Math.floorDiv(i, 9) / 4.0 - 1})
                .max(Comparator.comparingDouble(clearance))
                .orElseThrow();
    }

    /** A place at or near this one where a node would touch no other, if there is one. */
    private Optional<double[]> clear(int node, double x, double y) {
        double room = Math.min(0.25, 1.2 / Math.sqrt(places.rows()));
        double[] place = inside(x, y);
        for (int attempt = 0; attempt < 4; attempt++) {
            double[] at = place;
            Optional<double[]> touched = IntStream.range(0, places.rows())
                    .filter(other -> other != node)
                    .mapToObj(places::row)
                    .filter(other -> Math.hypot(at[0] - other[0], at[1] - other[1]) < 0.99 * room)
                    .findFirst();
            if (touched.isEmpty()) {
                return Optional.of(place);
            }
            double[] other = touched.get();
            double away = Math.atan2(at[1] - other[1], at[0] - other[0]);
            place = inside(other[0] + room * Math.cos(away), other[1] + room * Math.sin(away));
        }
        return Optional.empty();
    }

    private static double[] inside(double x, double y) {
        return new double[] {
            Math.max(-GraphFigures.REACH, Math.min(GraphFigures.REACH, x)), Math.max(-1.05, Math.min(1.05, y))
        };
    }

    private static Drawing edited(Graph graph, Matrix places) {
        return new Drawing(Loaded.unsaved(new Instance("Drawn graph", "", BinaryObjective.of(graph))), places);
    }
}

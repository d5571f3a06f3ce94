package org.stiefelexplorer.ui.maxcut;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.PlotView;

/** What clicks, drags and buttons do to the graph. */
final class GraphEditor {
    private final Desk desk;
    private final MaxCutModel model;

    GraphEditor(Desk desk, MaxCutModel model, PlotView plot) {
        this.desk = desk;
        this.model = model;
        plot.onClick(this::clicked);
        plot.onDrag(pointer -> node(pointer.key()).ifPresent(node -> model.move(node, pointer.x(), pointer.y())));
        plot.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
                deleteSelected();
            }
        });
    }

    private static Optional<Integer> node(Optional<Object> key) {
        return key.filter(GraphFigures.NodeKey.class::isInstance).map(found -> ((GraphFigures.NodeKey) found).node());
    }

    private Optional<Graph.Edge> selectedEdge() {
        return model.selected().get().filter(Graph.Edge.class::isInstance).map(Graph.Edge.class::cast);
    }

    private void clicked(PlotView.Pointer pointer) {
        Optional<Object> before = model.selected().get();
        Optional<Integer> from = node(before);
        Optional<Integer> to = node(pointer.key());
        if (from.isPresent() && to.isPresent() && !from.equals(to)) {
            edit(drawing -> drawing.withEdge(
                    from.get(),
                    to.get(),
                    drawing.graph().edgeBetween(from.get(), to.get()).isPresent() ? 0 : 1));
        } else if (pointer.key().isEmpty() && before.isEmpty()) {
            edit(drawing -> drawing.withNode(pointer.x(), pointer.y()));
        } else {
            model.selected().set(pointer.key().equals(before) ? Optional.empty() : pointer.key());
        }
    }

    private void deleteSelected() {
        Optional<Integer> node = node(model.selected().get());
        selectedEdge().ifPresent(edge -> edit(drawing -> drawing.withEdge(edge.from(), edge.to(), 0)));
        node.ifPresent(index -> edit(drawing -> drawing.withoutNode(index)));
    }

    private void edit(UnaryOperator<Drawing> change) {
        desk.attempt(() -> model.edit(change));
    }

    Node section() {
        Button add = Controls.button(
                "add-node",
                "Node",
                Feather.PLUS,
                "Add a node",
                () -> edit(drawing -> drawing.withNode(drawing.freePlace()[0], drawing.freePlace()[1])));
        Button delete = Controls.iconButton(
                "delete", Feather.TRASH_2, "Delete the selected node or edge", this::deleteSelected);
        Field weight = new Field(
                model,
                "edge-weight",
                "Edge's weight",
                () -> selectedEdge()
                        .map(edge -> Numbers.significant(edge.weight(), 15))
                        .orElse(""),
                text -> {
                    double value = Fields.number(text);
                    selectedEdge().ifPresent(edge -> {
                        model.edit(drawing -> drawing.withEdge(edge.from(), edge.to(), value));
                        model.selected()
                                .set(
                                        value == 0
                                                ? Optional.empty()
                                                : Optional.of(new Graph.Edge(edge.from(), edge.to(), value)));
                    });
                });
        model.selected().subscribe(selection -> {
            delete.setDisable(selection.isEmpty());
            weight.setOpacity(selectedEdge().isEmpty() ? 0.45 : 1);
            weight.refresh();
        });
        model.onSettings(() -> {
            add.setDisable(model.drawing()
                    .get()
                    .filter(drawing -> GraphFigures.isDrawable(drawing.graph()))
                    .isEmpty());
        });
        return Controls.section(
                "Edit",
                Controls.row(add, delete),
                weight,
                Controls.note(
                        "Click an empty place to add a node. Click two nodes to join or part them. Click an edge to weigh it, and drag a node to move it.",
                        "muted"));
    }
}

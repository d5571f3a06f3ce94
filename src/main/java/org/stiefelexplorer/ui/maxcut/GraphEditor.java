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

/** What clicks, drags and buttons do to the graph: flip and move its nodes, or, in the other mode, change it. */
final class GraphEditor {
    static final String INVITATION =
            "Click an empty place to add a node, and drag from one node to another to join them.";

    private final Desk desk;
    private final MaxCutModel model;
    private final GraphPanel panel;

    /** The node from which an edge is being drawn. */
    private Optional<Integer> joining = Optional.empty();

    GraphEditor(Desk desk, MaxCutModel model, PlotView plot, GraphPanel panel) {
        this.desk = desk;
        this.model = model;
        this.panel = panel;
        plot.onClick(pointer -> {
            if (model.isEditing()) {
                clicked(pointer);
            } else {
                node(pointer.key()).ifPresent(model.match()::flip);
                model.selected()
                        .set(pointer.key()
                                .filter(key -> key instanceof Graph.Edge
                                        && !pointer.key()
                                                .equals(model.selected().get())));
            }
        });
        plot.onDrag(pointer -> node(pointer.key()).ifPresent(node -> dragged(node, pointer)));
        plot.onDrop(this::dropped);
        plot.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (model.isEditing() && (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE)) {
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

    private void dragged(int node, PlotView.Pointer pointer) {
        if (model.isEditing()) {
            joining = Optional.of(node);
            panel.showJoining(node, pointer.x(), pointer.y());
        } else if (!model.sidesApart().get()) {
            model.move(node, pointer.x(), pointer.y());
        }
    }

    /** A drag that ends on an empty place makes a node there, and one that ends off the canvas does nothing. */
    private void dropped(PlotView.Pointer pointer) {
        Optional<Integer> from = joining;
        Optional<Integer> to = node(pointer.key());
        joining = Optional.empty();
        panel.endJoining();
        if (from.isEmpty() || from.equals(to)) {
            return;
        }
        if (to.isPresent()) {
            joinOrPart(from.get(), to.get());
        } else if (Math.abs(pointer.x()) < GraphFigures.REACH + 0.15 && Math.abs(pointer.y()) < 1.15) {
            edit(drawing -> drawing.withNode(pointer.x(), pointer.y())
                    .withEdge(from.get(), drawing.graph().size(), 1));
        }
    }

    /** Two nodes in turn are joined as by a drag, which is how the keyboard does it. */
    private void clicked(PlotView.Pointer pointer) {
        Optional<Object> before = model.selected().get();
        Optional<Integer> from = node(before);
        Optional<Integer> to = node(pointer.key());
        if (from.isPresent() && to.isPresent() && !from.equals(to)) {
            joinOrPart(from.get(), to.get());
        } else if (pointer.key().isEmpty() && before.isEmpty()) {
            addNode(pointer.x(), pointer.y());
        } else {
            model.selected().set(pointer.key().equals(before) ? Optional.empty() : pointer.key());
        }
    }

    private void addNode(double... place) {
        if (model.isBlank()) {
            model.mode().set(MaxCutModel.Mode.EDIT);
            model.enterDrawn(Drawing.ofOneNode(place[0], place[1]));
        } else {
            edit(drawing -> drawing.withNode(place[0], place[1]));
        }
    }

    private void joinOrPart(int a, int b) {
        edit(drawing -> drawing.withEdge(a, b, drawing.graph().edgeBetween(a, b).isPresent() ? 0 : 1));
    }

    private void deleteSelected() {
        Optional<Integer> node = node(model.selected().get());
        selectedEdge().ifPresent(edge -> edit(drawing -> drawing.withEdge(edge.from(), edge.to(), 0)));
        if (node.isPresent()
                && model.drawing().get().filter(now -> now.graph().size() == 1).isPresent()) {
            model.startBlank();
        } else {
            node.ifPresent(index -> edit(drawing -> drawing.withoutNode(index)));
        }
    }

    private void edit(UnaryOperator<Drawing> change) {
        desk.attempt(() -> model.edit(change));
    }

    /** The controls of the mode that edits. */
    Node controls() {
        Button blank = Controls.button("blank", "Blank", Feather.FILE, "Start from a blank canvas", model::startBlank);
        Button add = Controls.button(
                "add-node",
                "Node",
                Feather.PLUS,
                "Add a node",
                () -> addNode(model.drawing().get().map(Drawing::freePlace).orElse(new double[2])));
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
            add.setDisable(!model.isBlank()
                    && model.drawing()
                            .get()
                            .filter(drawing -> GraphFigures.isDrawable(drawing.graph()))
                            .isEmpty());
        });
        return Controls.column(
                Controls.row(blank, add, delete),
                weight,
                Controls.note(
                        "Click an empty place to add a node. Drag between two nodes to join or part them. Click a node or an edge to delete or weigh it.",
                        "muted"));
    }
}

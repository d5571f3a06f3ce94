package org.stiefelexplorer.ui.internal.problem;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.internal.Goal;
import org.stiefelexplorer.figures.internal.answer.AnswerFigures;
import org.stiefelexplorer.figures.internal.graph.GraphPicture;
import org.stiefelexplorer.figures.internal.graph.Highlight;
import org.stiefelexplorer.figures.internal.graph.NodeMarks;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.Swatch;

/** A graph's best cut: its picture, and the two sides by name. Pointing at a node lights it in both. */
final class GraphPage implements Page {
    private final ProblemModel model;
    private final FigureCard picture;
    private final FigureCard meter;
    private final CheckBox asMatrix;
    private final List<Side> sides;
    private final Part part;
    private Optional<Study> shown = Optional.empty();
    private boolean shownAsMatrix;

    GraphPage(Desk desk, ProblemModel model) {
        this.model = model;
        picture = new FigureCard(desk, "cut-picture", "The best cut found");
        asMatrix = Controls.hinted(
                Controls.checkBox("as-matrix", "As a matrix", model.asMatrix()),
                "Show the adjacency matrix, sorted by side");
        picture.addTools(asMatrix);
        meter = new FigureCard(desk, "cut-meter", "How good it is");
        sides = List.of(new Side(desk, 1), new Side(desk, -1));
        HBox lists = Controls.row(sides.stream().map(Side::node).toArray(Node[]::new));
        Card names = new Card("sides", "The two sides", Controls.growingDown(lists));
        names.addExport(desk, "sides", () -> shown.map(study -> AnswerFigures.sidesTable(study.answer())));
        picture.plot().onPoint(key -> {
            light(key);
            key.filter(GraphFigures.NodeKey.class::isInstance)
                    .ifPresent(node -> sides.forEach(side -> side.select(((GraphFigures.NodeKey) node).node())));
        });
        part = Split.row()
                .with(1.45, picture)
                .with(1, Split.stack().with(2.1, names).with(1, meter));
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public void show(Optional<Instance> instance, Optional<Study> study) {
        boolean matrix = model.asMatrix().get() || study.flatMap(Study::drawing).isEmpty();
        if (study.equals(shown) && matrix == shownAsMatrix) {
            return;
        }
        shown = study;
        shownAsMatrix = matrix;
        Controls.show(asMatrix, study.flatMap(Study::drawing).isPresent());
        picture.retitle(matrix && study.isPresent() ? "The adjacency matrix, sorted by side" : "The best cut found");
        picture.show(figure(Optional.empty()));
        meter.show(study.map(Study::meter));
        sides.forEach(Side::fill);
    }

    private Optional<Figure> figure(Optional<Object> lit) {
        return shownAsMatrix
                ? shown.flatMap(Study::adjacency)
                        .map(matrix ->
                                matrix.figure(lit.orElse(null) instanceof GraphFigures.NodeKey key ? key.node() : -1))
                : shown.flatMap(Study::drawing)
                        .map(drawing -> drawing.lighting(lit.map(key -> Highlight.of(drawing.graph(), key))
                                .orElse(Highlight.NONE)))
                        .map(GraphPicture::figure);
    }

    private void light(Optional<Object> key) {
        picture.plot().light(key.flatMap(lit -> figure(key)));
    }

    @Override
    public String headline(Study study) {
        Graph graph = study.instance().graph().orElseThrow();
        return (Goal.isWeighted(graph)
                        ? "The edges between these sides weigh " + study.best() + " together. "
                        : "These sides cut "
                                + Numbers.count(Math.round(study.answer().value())) + " of the "
                                + Numbers.count(graph.edges().size(), "edge") + ". ")
                + study.claim("cut")
                + (study.drawing().isPresent()
                        ? ""
                        : " The graph is too large to draw: in its matrix, the cut edges fill the two blocks off the diagonal.");
    }

    /** One side's names under their count. */
    private final class Side {
        private final int sign;
        private final Label heading = Controls.styled(new Label(), "muted");
        private final ListView<Integer> list = Controls.styled(new ListView<>(), "names");

        Side(Desk desk, int sign) {
            this.sign = sign;
            heading.setGraphic(new Swatch(desk, sign > 0 ? NodeMarks.PLUS : NodeMarks.MINUS));
            heading.setWrapText(true);
            heading.setMinHeight(Label.USE_PREF_SIZE);
            Controls.named(list, sign > 0 ? "side-plus" : "side-minus", "The nodes of side " + name());
            list.setPrefSize(0, 0);
            list.setCellFactory(view -> new NodeCell());
            list.setOnMouseExited(event -> light(Optional.empty()));
            list.focusedProperty().subscribe((before, focused) -> light(Optional.empty()));
            list.getSelectionModel().selectedItemProperty().subscribe((before, node) -> {
                if (list.isFocused()) {
                    light(Optional.ofNullable(node).map(GraphFigures.NodeKey::new));
                }
            });
        }

        private String name() {
            return sign > 0 ? "+1" : "−1";
        }

        Node node() {
            VBox column = Controls.growing(Controls.column(heading, Controls.growingDown(list)));
            column.setPrefWidth(0);
            column.setMinWidth(0);
            return column;
        }

        void fill() {
            list.getItems().setAll(shown.map(study -> study.answer().side(sign)).orElse(List.of()));
            list.refresh();
            heading.setText("Side " + name()
                    + (shown.isEmpty()
                            ? ""
                            : ": " + Numbers.count(list.getItems().size(), "node")));
        }

        void select(int node) {
            int row = list.getItems().indexOf(node);
            list.getSelectionModel().clearSelection();
            if (row >= 0) {
                list.getSelectionModel().select(row);
                list.scrollTo(Math.max(0, row - 3));
            }
        }
    }

    private final class NodeCell extends ListCell<Integer> {
        NodeCell() {
            // A cell that asks for no width keeps the list from scrolling sideways.
            setPrefWidth(0);
            setOnMouseEntered(event -> light(Optional.ofNullable(getItem()).map(GraphFigures.NodeKey::new)));
        }

        @Override
        protected void updateItem(@Nullable Integer node, boolean empty) {
            super.updateItem(node, empty);
            setText(shown.flatMap(study -> study.instance().graph())
                    .flatMap(graph -> Optional.ofNullable(node)
                            .filter(index -> index < graph.size())
                            .map(graph.names()::get))
                    .orElse(""));
        }
    }
}

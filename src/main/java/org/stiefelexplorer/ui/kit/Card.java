package org.stiefelexplorer.ui.kit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.files.internal.writing.TableFiles;
import org.stiefelexplorer.plot.Table;

/** A titled panel. */
public class Card extends VBox implements Part {
    private final Label title = Controls.styled(new Label(), "card-title");
    private final HBox tools = Controls.row();
    private boolean relevant = true;
    private boolean wanted = true;

    public Card(String id, String title, Node... content) {
        setId(id);
        getStyleClass().add("card-panel");
        setMinWidth(0);
        retitle(title);
        this.title.setWrapText(true);
        this.title.setMinHeight(USE_PREF_SIZE);
        tools.setMinWidth(USE_PREF_SIZE);
        getChildren()
                .add(Controls.styled(
                        Controls.row(this.title, Controls.spacer(), Controls.styled(tools, "card-tools")),
                        "card-header"));
        getChildren().addAll(content);
    }

    public final void retitle(String text) {
        if (!text.equals(title.getText())) {
            title.setText(text);
            Controls.explain(title, Glossary.find(text));
        }
    }

    /** Adds controls to the header, before those already there. */
    public final void addTools(Node... controls) {
        tools.getChildren().addAll(0, List.of(controls));
    }

    /** Adds a button that saves the panel's table, if there is one, under a suggested name. */
    public final void addExport(Desk desk, String name, Supplier<Optional<Table>> table) {
        addTools(Controls.iconButton(
                getId() + "-export",
                Feather.DOWNLOAD,
                "Save the table as CSV",
                () -> table.get()
                        .ifPresent(numbers -> desk.writing()
                                .save(
                                        "Export the table",
                                        name,
                                        List.of("csv"),
                                        file -> TableFiles.forSpreadsheet(numbers, file)))));
    }

    final void addLastTool(Node control) {
        tools.getChildren().add(control);
    }

    /** Takes the panel out of the layout while it has nothing to do with the instance. */
    public final void setRelevant(boolean isRelevant) {
        relevant = isRelevant;
        Controls.show(this, relevant && wanted);
    }

    @Override
    public boolean singleOut(Set<String> ids) {
        wanted = ids.isEmpty() || ids.contains(getId());
        setRelevant(relevant);
        return wanted;
    }

    @Override
    public final double reflow(boolean narrow) {
        return narrow ? 21 : 0;
    }

    @Override
    public final Stream<Card> cards() {
        return Stream.of(this);
    }
}

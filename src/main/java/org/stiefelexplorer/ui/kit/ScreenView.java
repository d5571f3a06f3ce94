package org.stiefelexplorer.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.stiefelexplorer.plot.Zoom;

/** The frame of every screen: settings on the left, a sentence that says what to look at, and the panels. */
public abstract class ScreenView extends BorderPane {
    private final Desk desk;
    private final ScreenModel model;
    private final Prose headline = new Prose("", "headline");
    private final BooleanProperty settingsShown = new SimpleBooleanProperty(true);
    private final ObjectProperty<Set<String>> singled = new SimpleObjectProperty<>(Set.of());
    private final StringProperty sentence = new SimpleStringProperty("");
    private final StringProperty substitute = new SimpleStringProperty("");
    private final StringBinding absence;
    private final List<Card> cards = new ArrayList<>();
    private @Nullable PanelPage page;
    private Part parts = Split.stack();
    private Runnable asBuilt = () -> {};
    private Runnable afterReset = () -> {};

    protected ScreenView(Desk desk, ScreenModel model) {
        this.desk = desk;
        this.model = model;
        getStyleClass().add("screen");
        headline.setId("headline");
        absence = Bindings.createStringBinding(
                () -> model.busy().get()
                        ? "Computing…"
                        : model.waiting().get().isEmpty()
                                ? "Stopped. Press Run to go on."
                                : model.waiting().get(),
                model.busy(),
                model.waiting());
        Runnable update = () -> {
            boolean waits = !model.busy().get() && !model.waiting().get().isEmpty();
            headline.setText(
                    !substitute.get().isEmpty()
                            ? substitute.get()
                            : sentence.get().isEmpty() || waits ? absence.get() : sentence.get());
        };
        sentence.subscribe(update);
        substitute.subscribe(update);
        absence.subscribe(text -> update.run());
    }

    /** Subclasses call this once, with their panels and with what builds their sections of settings. */
    protected final void arrange(Part panels, Supplier<List<Node>> settings) {
        VBox sections = Controls.styled(new VBox(), "settings");
        desk.firstFrame().then(() -> sections.getChildren().setAll(settings.get()));
        ScrollPane sidebar = Controls.styled(Controls.scrolling(sections), "sidebar");
        settingsShown.subscribe(shown -> setLeft(shown ? sidebar : null));

        page = new PanelPage(desk.appearance(), panels, singled.map(Set::isEmpty), this::showMainPicture);
        singled.subscribe(page::fit);
        setCenter(new BorderPane(page.node(), header(), null, null, null));

        parts = panels;
        cards.addAll(panels.cards().toList());
        singled.subscribe(panels::singleOut);
        cards.forEach(this::equip);
        asBuilt = bookmark();
    }

    private Node header() {
        Button toggle = Controls.iconButton(
                "toggle-settings",
                Feather.SLIDERS,
                "Show or hide the settings",
                () -> settingsShown.set(!settingsShown.get()));
        Button run = Controls.styled(
                Controls.button("run", "Run", Feather.PLAY, "Run with these settings (F5)", model::run), "run");
        Button reset = Controls.button(
                "reset", "Reset", Feather.ROTATE_CCW, "Return to the example that this screen opens with", this::reset);
        model.waiting()
                .subscribe(reason ->
                        run.pseudoClassStateChanged(PseudoClass.getPseudoClass("default"), !reason.isEmpty()));
        settingsShown.subscribe(shown -> Stream.of(run, reset)
                .forEach(
                        button -> button.setContentDisplay(shown ? ContentDisplay.LEFT : ContentDisplay.GRAPHIC_ONLY)));
        return Controls.styled(
                Controls.row(toggle, Controls.growing(Controls.styled(new VBox(headline), "headline-box")), run, reset),
                "screen-header");
    }

    private void equip(Card card) {
        if (card instanceof FigureCard figure) {
            StringProperty placeholder = figure.plot().placeholder();
            if (!placeholder.isBound()) {
                placeholder.bind(absence);
            }
            Button enlarge = Controls.iconButton(
                    card.getId() + "-enlarge",
                    Feather.MAXIMIZE_2,
                    "Enlarge this plot, or show all again",
                    () -> singled.set(singled.get().equals(Set.of(card.getId())) ? Set.of() : Set.of(card.getId())));
            singled.subscribe(ids -> ((FontIcon) enlarge.getGraphic())
                    .setIconCode(ids.equals(Set.of(card.getId())) ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2));
            card.addLastTool(enlarge);
        }
    }

    /** Sets the sentence above the panels, or takes it away while there is no result. */
    protected final void say(Optional<String> text) {
        sentence.set(text.orElse(""));
    }

    /** Gives a plot its own reason for being empty, where the supplier has one. */
    protected final void explainEmpty(FigureCard card, ObservableValue<String> reason) {
        card.plot()
                .placeholder()
                .bind(Bindings.createStringBinding(
                        () -> reason.getValue().isEmpty() ? absence.get() : reason.getValue(), reason, absence));
    }

    /** The picture that the screen is about at present. */
    protected Optional<? extends Card> mainPicture() {
        return plots().filter(PlotView::isInSight).findFirst().map(plot -> (Card) plot.getParent());
    }

    /** Scrolls to the main picture, where the panels are too many for the window. */
    public final void showMainPicture() {
        if (page != null) {
            mainPicture().ifPresent(page::reveal);
        }
    }

    /** Shows the next tab for 1, or the one before for −1. Returns whether there was one. */
    public boolean turn(int direction) {
        return parts.turn(direction);
    }

    /** Returns what puts the tabs, the enlarged panels and the plots' zoom back as they are now. */
    final Runnable bookmark() {
        Set<String> enlarged = singled.get();
        Runnable tabs = parts.bookmark();
        Map<PlotView, Zoom> zooms = plots().collect(
                        Collectors.toMap(plot -> plot, plot -> plot.zoom().get()));
        return () -> {
            singled.set(Set.of());
            tabs.run();
            singled.set(enlarged);
            // A plot drops its zoom when it gets other axes, so the zoom waits for the figures that come back.
            Platform.runLater(() -> zooms.forEach((plot, zoom) -> plot.zoom().set(zoom)));
        };
    }

    final void showAsBuilt() {
        asBuilt.run();
    }

    private Stream<PlotView> plots() {
        return cards.stream().filter(FigureCard.class::isInstance).map(card -> ((FigureCard) card).plot());
    }

    public final void reset() {
        showOpening();
        afterReset.run();
    }

    /** Returns to the opening example, without that counting as the user's Reset. */
    public final void showOpening() {
        singled.set(Set.of());
        plots().forEach(plot -> plot.zoom().set(Zoom.NONE));
        model.discardEntries();
        desk.notice().set(Optional.empty());
        desk.status().set("");
        model.reset();
    }

    /** Lets a lesson set its scene again, where Reset would leave its text beside another picture. */
    public final void afterReset(Runnable restage) {
        afterReset = restage;
    }

    /** What to say instead of the sentence, which would give away the answers to a lesson's questions, or nothing. */
    public final StringProperty substitute() {
        return substitute;
    }

    public final BooleanProperty settingsShown() {
        return settingsShown;
    }

    /** The ids of the panels that have the screen to themselves, or none. */
    public final ObjectProperty<Set<String>> singled() {
        return singled;
    }

    public final List<String> panelIds() {
        return cards.stream().map(Card::getId).toList();
    }
}

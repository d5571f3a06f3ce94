package org.stiefelexplorer.ui.internal.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.figures.internal.Goal;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.ScreenView;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.internal.instance.InstanceChooser;
import org.stiefelexplorer.ui.kit.internal.layout.OneLine;

/** The Problem screen: the tabs and the question, above the page that fits the instance. */
public final class ProblemView extends ScreenView {
    public static final List<String> PANELS = List.of(
            "goal",
            "clouds",
            "meter",
            "entries",
            "directions",
            "variances",
            "observations",
            "pose",
            "residual",
            "stops",
            "cut-picture",
            "sides",
            "cut-meter",
            "best-frame",
            "bracket");

    private static final List<PageKind> TABS = List.of(PageKind.values());

    private final ProblemModel model;
    private final Map<PageKind, Page> pages = new EnumMap<>(PageKind.class);
    private final Pages holder;
    private final ObjectProperty<PageKind> tab;
    private final Prose question = new Prose("");
    private final Formula formula;
    private PageKind drawn;
    private Optional<Study> shown = Optional.empty();

    public ProblemView(Desk desk, ProblemModel model) {
        super(desk, model);
        this.model = model;
        pages.put(PageKind.HAND, new HandPage(desk, model));
        pages.put(PageKind.TABLE, new TablePage(desk, model));
        pages.put(PageKind.POINTS, new MatchingPage(desk, model));
        pages.put(PageKind.GRAPH, new GraphPage(desk, model));
        pages.put(PageKind.FRAME, new FramePage(desk));
        holder = new Pages(pages.values().stream().map(Page::part).toList());
        drawn = model.page();
        tab = new SimpleObjectProperty<>(drawn);
        formula = new Formula(desk, "", "");
        question.setId("goal-text");

        Card goal = new Card("goal", "The question");
        goal.getChildren()
                .setAll(
                        new OneLine(
                                Controls.segments("problem-page", TABS, PageKind::title, tab),
                                Controls.spacer(),
                                formula,
                                Controls.spacer()),
                        question);
        arrange(Split.stack().with(0, goal).with(1, holder), () -> sections(desk));

        tab.subscribe((before, kind) -> model.open(kind));
        model.onSettings(this::draw);
        model.study().onShown(study -> {
            shown = study;
            draw();
        });
        model.asMatrix().subscribe(this::draw);
    }

    private List<Node> sections(Desk desk) {
        VBox instances = InstanceChooser.section(desk, model);
        Label description = Controls.note("", "muted");
        description.setId("description");
        instances.getChildren().add(description);
        model.onSettings(() ->
                description.setText(model.instance().map(Instance::description).orElse("")));
        List<Node> sections = new ArrayList<>(List.of(instances));
        pages.forEach((kind, page) -> page.settings().ifPresent(section -> {
            tab.subscribe(now -> Controls.show(section, now == kind));
            sections.add(section);
        }));
        return sections;
    }

    private void draw() {
        PageKind kind = model.page();
        Page page = requireNonNull(pages.get(kind));
        if (kind != drawn) {
            requireNonNull(pages.get(drawn)).show(Optional.empty(), Optional.empty());
            drawn = kind;
            // An enlarged panel of another page would leave the screen empty.
            if (page.part().cards().noneMatch(card -> singled().get().contains(card.getId()))) {
                singled().set(Set.of());
            }
        }
        tab.set(kind);
        holder.show(page.part());
        Optional<Study> study = shown.filter(known -> kind.fits(known.instance()));
        Optional<Instance> instance = model.instance();
        page.show(instance, study);
        say(study.map(page::headline));
        Optional<Instance> asked = instance.or(() -> study.map(Study::instance));
        question.setText(asked.map(page::question).orElse(" "));
        formula.set(
                asked.map(Goal::formula).orElse(""), asked.map(Goal::sentence).orElse(""));
    }

    @Override
    public boolean turn(int direction) {
        int next = TABS.indexOf(model.page()) + direction;
        boolean exists = singled().get().isEmpty() && next >= 0 && next < TABS.size();
        if (exists) {
            model.open(TABS.get(next));
        }
        return exists;
    }
}

package org.stiefelexplorer.ui.maxcut;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.theory.Guarantees;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Script;

/** What lessons can set and quote on Max-Cut. */
final class MaxCutScript {
    private MaxCutScript() {}

    static void declare(MaxCutModel model, Script script) {
        script.setting(
                "family",
                text -> Script.oneOf(
                        "graph family",
                        text,
                        MaxCutModel.FAMILIES.stream().collect(Collectors.toMap(Family::id, family -> family))),
                family -> model.generate(family, model.recipe().m(), model.seed()));
        script.whole(
                "nodes", 1, Limits.NODES, nodes -> model.generate(model.recipe().family(), nodes, model.seed()));
        script.setting(
                "seed",
                Fields::whole,
                value -> model.generate(model.recipe().family(), model.recipe().m(), value));
        script.setting(
                "sample",
                text -> requireGraph(Loaded.of(Sample.byFile(text))),
                loaded -> model.open(loaded, Optional.empty(), Optional.empty()));
        script.whole("draw", 1, MaxCutModel.SAMPLES, number -> model.match().setDraw(number - 1));
        script.number("angle", -360, 360, degrees -> model.match().turnTo(Math.toRadians(degrees)));
        script.fact(
                "nodes", model.study()::get, now -> Numbers.count(now.graph().size()));
        script.fact(
                "edges",
                model.study()::get,
                now -> Numbers.count(now.graph().edges().size()));
        script.fact(
                "rank",
                model.study()::get,
                now -> now.verdict().rank().stream()
                        .mapToObj(Numbers::count)
                        .findFirst()
                        .orElse("unknown"));
        script.fact(
                "bound",
                model.study()::get,
                now -> Numbers.bound(now.run().relaxation().upperBound()));
        script.fact(
                "optimum",
                model.study()::get,
                now -> now.verdict().optimum().isPresent() ? Numbers.value(now.bestCut()) : "unknown");
        script.fact("expected-cut", model.study()::get, now -> Numbers.value(now.expectedCut()));
        script.fact(
                "best-cut", model.study()::get, now -> Numbers.value(now.run().bestValue(now.samples())));
        script.fact(
                "mean", model.study()::get, now -> Numbers.ratio(now.samples().meanRatio()));
        script.fact(
                "worst", model.study()::get, now -> Numbers.ratio(now.samples().worstRatio()));
        script.fact("guarantee", model.study()::get, now -> SchemeStyles.guarantee(Guarantees.MAX_CUT));
        Supplier<Optional<Game>> game = model.match().game()::getValue;
        script.fact("cut", game, now -> Numbers.value(now.cut(Game.Player.ROUNDING)));
        script.fact(
                "frame-cut",
                game,
                now -> Numbers.value(now.graph().cut(now.hyperplane().frame().diagonalEntries())));
        declareGame(model, script);
        declareLighting(model, script);
        model.match().playback().declare(script, () -> model.study().get().map(CutStudy::samples));
        script.whole("frame", 1, MaxCutModel.SAMPLES, model.match().frameNumber()::set);
        script.fact(
                "frame-value",
                model.match().decoding()::getValue,
                now -> Numbers.value(now.values().get(0)));
        script.fact("decoded-cut", model.match().decoding()::getValue, now -> Numbers.value(now.cut()));
    }

    private static void declareGame(MaxCutModel model, Script script) {
        script.flag("editing", on -> model.mode().set(on ? MaxCutModel.Mode.EDIT : MaxCutModel.Mode.FLIP));
        script.flag("blank", on -> {
            if (on) {
                model.startBlank();
            }
        });
        script.flag("sides-apart", model.sidesApart()::set);
        script.flag("reveal-optimum", model.revealsOptimum()::set);
        script.setting(
                "shown-cut",
                text -> Script.oneOf(
                        "cut",
                        text,
                        Stream.of(Game.Player.values()).collect(Collectors.toMap(Game.Player::id, player -> player))),
                player -> model.match().whenSolved(now -> model.match().show(player)));
        script.setting(
                "flip",
                MaxCutScript::nodes,
                nodes -> model.match().whenSolved(now -> nodes.forEach(model.match()::flip)));
        script.setting(
                "yours",
                text -> text.equals("none") || text.equals("optimum")
                        ? Map.entry(text, List.<Integer>of())
                        : Map.entry("", nodes(text)),
                chosen -> model.match().whenSolved(now -> {
                    double[] best = now.signs(Game.Player.OPTIMUM);
                    model.match()
                            .adopt(node -> chosen.getKey().equals("optimum")
                                    ? best[node]
                                    : chosen.getValue().contains(node) ? -1 : 1);
                }));
        // The user has no score before the first flip, so no goal on it is met by doing nothing.
        Supplier<Optional<Game>> game = () -> model.match().game().getValue().filter(Game::hasBegun);
        script.fact("yours", game, now -> Numbers.value(now.cut(Game.Player.YOURS)));
        script.fact("lead", game, now -> Numbers.value(now.cut(Game.Player.YOURS) - now.cut(Game.Player.ROUNDING)));
        script.fact(
                "short-of-best", game, now -> Numbers.value(now.cut(Game.Player.OPTIMUM) - now.cut(Game.Player.YOURS)));
    }

    private static void declareLighting(MaxCutModel model, Script script) {
        script.setting(
                "light",
                text -> {
                    List<Integer> nodes = text.equals("none") ? List.of() : nodes(text);
                    Limits.requireAtMost("the number of nodes to light", nodes.size(), 2);
                    return nodes;
                },
                nodes -> model.match().whenSolved(now -> model.selected().set(key(now.graph(), nodes))));
        script.fact(
                "edge-angle",
                model.match().game()::getValue,
                now -> model.selected().get().orElse(null) instanceof Graph.Edge edge
                        ? Numbers.fixed(Math.toDegrees(now.hyperplane().angleBetween(edge.from(), edge.to())), 1)
                        : "unknown");
    }

    /** One node, or the edge between two. */
    private static Optional<Object> key(Graph graph, List<Integer> nodes) {
        return nodes.size() == 2
                ? graph.edgeBetween(nodes.get(0), nodes.get(1)).map(edge -> edge)
                : nodes.stream().findFirst().map(GraphFigures.NodeKey::new);
    }

    /** From the nodes' numbers, counted from 1, with commas between. */
    private static List<Integer> nodes(String text) {
        return Stream.of(text.split(",", -1))
                .map(word -> {
                    long number = Fields.whole(word.strip());
                    Limits.requireBetween("a node's number", number, 1, Limits.NODES);
                    return (int) number - 1;
                })
                .toList();
    }

    static Loaded requireGraph(Loaded loaded) {
        if (loaded.instance().graph().isEmpty()) {
            throw new InputException(loaded.instance().name() + " is not a graph.");
        }
        return loaded;
    }
}

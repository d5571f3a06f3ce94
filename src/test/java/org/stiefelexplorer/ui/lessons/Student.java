package org.stiefelexplorer.ui.lessons;

import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.kit.PlotView;

/** Does each task of the built-in course as its text asks, with the mouse and the keys alone. */
record Student(Driver app) {
    void doTask(String title) {
        switch (title) {
            case "A puzzle" ->
                IntStream.of(1, 4).forEach(node -> app.clickIn("graph", new GraphFigures.NodeKey(node)::equals));
            case "Back to two sides" -> app.drag(onCircle("vectors", 25), onCircle("vectors", -45));
            case "Let chance choose", "Draw many" -> app.press("play");
            case "Why it works" -> app.robot.clickOn(app.at("edges", 134, 134 / 180.0));
            case "One arrow, one cloud" -> turn("clouds", 62);
            case "A compromise" -> turn("clouds", 85);
            case "The same in numbers" -> turn("clouds", 0);
            case "What else it is for" -> {
                app.robot.clickOn(app.at("pose", 0, 0));
                app.robot.type(KeyCode.E, 13);
                app.drag(app.at("pose", 0, 0), app.at("pose", 0, -1.5));
            }
            case "Why not just improve step by step?" ->
                IntStream.range(0, 2).forEach(press -> app.click("search-at-random"));
            case "The value becomes linear" -> turn("frame", 45);
            case "What never changes" -> turn("frame", 175);
            case "Mix two frames" -> slide("share-slider", 0.5);
            case "The price" ->
                app.drag(
                        mark("shadow", "objective"), mark("shadow", "objective").add(120, 40));
            case "The pieces of W*" -> app.drag(app.at("weights", 2, 1), app.at("weights", 2, -2));
            case "Straighten it" -> app.click("step-2");
            case "Good and bad luck" -> app.drag(app.at("weights", 2, 0.5), app.at("weights", 2, 2.9));
            case "Crowding" -> slide("m-slider", 0.75);
            case "Keep only the top" -> slide("keep-slider", 0);
            case "The ceiling" -> slide("m-slider", 1);
            case "One column at a time" -> app.click("scheme-deflation");
            case "Climb afterwards" -> app.click("scheme-polished");
            case "Many instances" -> app.click("scheme-leading-eigenvector");
            case "Make it fail" -> {
                app.robot.doubleClickOn(app.node("search-steps", Node.class));
                app.keys(KeyCode.DIGIT2, KeyCode.DIGIT0, KeyCode.DIGIT0, KeyCode.ENTER);
            }
            case "Two arrows" -> app.drag(app.at("arrows", 0.3, 0.7), app.at("arrows", 0.63, 0.05));
            case "An awkward W" -> app.drag(app.at("weights", 2, 1), app.at("weights", 2, 0));
            case "One number" -> app.drag(app.at("shape", 0, 0.36), app.at("shape", 0, 0.58));
            case "The floor" -> app.drag(app.at("shape", 0, 0.36), app.at("shape", 0, 0.9));
            case "No more than 1/3" -> app.clickIn("curve", Integer.valueOf(50)::equals);
            case "Whose fault is it?" -> slide("share-slider", 0.9);
            case "Three species" -> pick("up", "petal_length");
            case "Is the answer robust?" -> app.click("variable-3");
            case "Beware of units" -> app.click("suggest-standardise");
            default -> throw new AssertionError("No gesture is known for the task \"" + title + "\".");
        }
    }

    private Point2D onCircle(String card, double degrees) {
        return app.at(card, Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
    }

    private void turn(String card, double degrees) {
        app.drag(mark(card, "u₁"), onCircle(card, degrees));
    }

    private Point2D mark(String card, String words) {
        PlotView plot = app.plot(card);
        return Driver.get(() -> {
            Box box = new Callout(card, words, "")
                    .find(plot.frame().orElseThrow())
                    .orElseThrow();
            return plot.localToScreen(box.centreX(), box.centreY());
        });
    }

    private void slide(String id, double share) {
        Slider slider = app.node(id, Slider.class);
        app.drag(
                app.robot.point(Driver.get(() -> slider.lookup(".thumb"))).query(),
                Driver.get(() -> slider.localToScreen(share * slider.getWidth(), slider.getHeight() / 2)));
    }

    private void pick(String list, String item) {
        app.click(list);
        app.robot.clickOn(Driver.get(() -> Driver.visible(app.roots().get(0))
                .filter(node -> node instanceof ListCell<?> cell && item.equals(cell.getText()))
                .findFirst()
                .orElseThrow()));
    }
}

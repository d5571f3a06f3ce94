package org.stiefelexplorer.ui.kit;

import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import javafx.scene.shape.SVGPath;
import javafx.scene.transform.Scale;
import org.stiefelexplorer.linalg.Work;

/** A typeset formula that follows the text's size and shrinks to fit its width. It is typeset in the background. */
public final class Formula extends Region {
    private final Desk desk;
    private final Lane lane;
    private final SVGPath glyphs = Controls.styled(new SVGPath(), "formula");
    private final Scale scale = new Scale();
    private Typesetter.Outline outline = new Typesetter.Outline("", 0, 0);
    private String latex = "";

    public Formula(Desk desk, String latex, String spoken) {
        this.desk = desk;
        this.lane = new Lane(desk);
        glyphs.getTransforms().add(scale);
        glyphs.setManaged(false);
        getChildren().add(glyphs);
        setAccessibleRole(AccessibleRole.TEXT);
        setMinWidth(0);
        setUserData(desk.appearance().onChange(this::requestLayout));
        set(latex, spoken);
    }

    /** Shows a formula, or none for empty text. The spoken form is for screen readers. */
    public void set(String newLatex, String spoken) {
        setAccessibleText(spoken);
        if (newLatex.equals(latex)) {
            return;
        }
        latex = newLatex;
        glyphs.setContent("");
        if (newLatex.isEmpty()) {
            lane.abandon();
            show(new Typesetter.Outline("", 0, 0));
        } else {
            lane.compute("Typesetting", () -> Work.unstoppable().run(() -> Typesetter.outline(newLatex)), this::show);
        }
    }

    private void show(Typesetter.Outline typeset) {
        outline = typeset;
        glyphs.setContent(typeset.path());
        requestLayout();
    }

    private double factor(double width) {
        double natural = 1.25 * desk.appearance().sizeAt(this) / Typesetter.SIZE;
        return width < 0 || outline.width() == 0 ? natural : Math.min(natural, width / outline.width());
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return outline.width() * factor(-1);
    }

    @Override
    protected double computePrefHeight(double width) {
        return outline.height() * factor(width);
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected void layoutChildren() {
        scale.setX(factor(getWidth()));
        scale.setY(scale.getX());
        glyphs.setLayoutY((getHeight() - outline.height() * scale.getY()) / 2);
    }
}

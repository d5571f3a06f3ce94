package org.stiefelexplorer.ui.kit.internal.layout;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import org.stiefelexplorer.ui.kit.Controls;

/** A row of controls that shrinks as a whole where it is too long, so that none of them is out of reach. */
public final class OneLine extends Region {
    /** What can be squeezed, such as a formula, keeps this share of its width, and so stays readable. */
    private static final double LEAST_SHARE = 0.6;

    private final HBox row;
    private final Scale scale = new Scale();

    public OneLine(Node... controls) {
        row = Controls.row(controls);
        row.getTransforms().add(scale);
        getChildren().add(row);
        setMinWidth(0);
    }

    private double factor(double width) {
        double least = row.minWidth(-1) + LEAST_SHARE * (row.prefWidth(-1) - row.minWidth(-1));
        return width <= 0 ? 1 : Math.min(1, width / least);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return factor(width) * row.prefHeight(width <= 0 ? -1 : width / factor(width));
    }

    @Override
    protected void layoutChildren() {
        scale.setX(factor(getWidth()));
        scale.setY(scale.getX());
        row.resizeRelocate(0, 0, Math.floor(getWidth() / scale.getX()), getHeight() / scale.getY());
    }
}

package org.stiefelexplorer.ui.maxcut;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.SegmentedButton;
import org.stiefelexplorer.problem.BruteForce;
import org.stiefelexplorer.ui.kit.Controls;

/** Yours, the rounding's and the optimum, as buttons that put each cut on show. */
final class Scoreboard {
    private final SegmentedButton buttons;

    Scoreboard(MaxCutModel model) {
        ObjectProperty<Game.Player> shown = new SimpleObjectProperty<>(Game.Player.ROUNDING);
        buttons = Controls.styled(
                Controls.segments("score", List.of(Game.Player.values()), Game.Player::id, shown), "scoreboard");
        model.match().position().subscribe(position -> shown.set(position.shown()));
        shown.subscribe((before, now) -> model.match().show(now));
        List<String> hints = List.of(
                "Show your cut. A click on a node flips it, starting from the cut on show.",
                "Show the cut that the hyperplane makes.",
                "Show the best cut known. Beyond " + BruteForce.LARGEST
                        + " nodes a better one may exist, unless it meets the bound.");
        IntStream.range(0, hints.size())
                .forEach(i -> Controls.hinted(buttons.getButtons().get(i), hints.get(i)));
    }

    Node node() {
        return buttons;
    }

    /** The optimum is kept secret where it would answer a lesson's question. */
    void show(Optional<Game> game, boolean secret) {
        Controls.show(buttons, game.isPresent());
        game.ifPresent(now -> {
            for (Game.Player player : Game.Player.values()) {
                ToggleButton button =
                        buttons.getButtons().get(List.of(Game.Player.values()).indexOf(player));
                boolean hidden = secret && player == Game.Player.OPTIMUM;
                button.setText(hidden ? "Optimum ?" : now.score(player));
                button.setAccessibleText(button.getText());
                button.setDisable(hidden || (player == Game.Player.YOURS && !now.hasBegun()));
            }
        });
    }
}

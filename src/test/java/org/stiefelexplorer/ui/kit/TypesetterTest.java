package org.stiefelexplorer.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeoutException;
import javafx.scene.shape.SVGPath;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.api.FxToolkit;

class TypesetterTest {
    @BeforeAll
    static void startJavaFx() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    private static SVGPath ink(String latex) {
        SVGPath ink = new SVGPath();
        ink.setContent(Typesetter.outline(latex).path());
        return ink;
    }

    @ParameterizedTest
    @ValueSource(strings = {"boxed", "fbox", "ovalbox", "doublebox", "shadowbox"})
    void aFrameSurroundsItsContentAndLeavesTheInsideFree(String command) {
        SVGPath frame = ink("\\" + command + "{\\phantom{MM}}");
        assertThat(frame.getLayoutBounds().getWidth())
                .isGreaterThan(ink("MM").getLayoutBounds().getWidth());
        assertThat(frame.getLayoutBounds().getHeight())
                .isGreaterThan(ink("MM").getLayoutBounds().getHeight());
        assertThat(frame.contains(
                        frame.getLayoutBounds().getCenterX(),
                        frame.getLayoutBounds().getCenterY()))
                .isFalse();
    }

    @Test
    void greekInTextIsTheLetterOfFormulas() {
        assertThat(ink("\\text{α}").getContent()).isEqualTo(ink("\\alpha").getContent());
        assertThat(ink("\\mbox{Ω}").getContent()).isEqualTo(ink("\\Omega").getContent());
    }

    @Test
    void everyGreekAndCyrillicLetterIsDrawnInText() {
        "αβγδεζηθικλμνξοπρςστυφχψωϑϕϵΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩάώἀжЯé"
                .chars()
                .forEach(letter -> assertThat(
                                ink("\\textbf{" + (char) letter + "}").getContent())
                        .as("%c", letter)
                        .isNotEmpty());
    }
}

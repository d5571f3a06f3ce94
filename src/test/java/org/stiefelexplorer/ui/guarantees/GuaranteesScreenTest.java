package org.stiefelexplorer.ui.guarantees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.ui.WindowTest;

class GuaranteesScreenTest extends WindowTest {
    @Test
    void theGuaranteesAreComputedAndTheProofFollowsExplore() {
        app.choose("family", "Tight");
        app.click("go-guarantees");
        app.type("n", 5);
        assertThat(app.text("headline")).contains("0.735 at m = 1");
        assertThat(app.table("beta-table").get(2))
                .containsExactly("2", "0.318310", "0.353486", "0.346734", "0.344533", "0.340208");
        app.click("topic-1");
        assertThat(app.column("chain", "shareOfS")[2]).isCloseTo(0.5, within(1e-9));
        assertThat(IntStream.rangeClosed(1, 4).mapToObj(link -> app.text("link-" + link)))
                .allMatch(finding -> finding.startsWith("✓"));
        app.click("topic-2");
        assertThat(app.text("headline")).contains("−0.004", "feasible W");
        assertThat(app.text("feasibility")).contains("is feasible", "1.000", "1.098");
    }
}

package org.stiefelexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Source;

/** A file keeps only each sample's ratio, so a quicker scheme must still draw the very samples of the first release. */
class SavedSamplesTest {
    @ParameterizedTest
    @ValueSource(strings = {"binary", "blocks", "factor", "graph", "matrix", "tight"})
    void everySavedSampleIsRedrawnWithItsRatio(String kind) {
        Run run = Importer.read(Source.of(Fixtures.path("saved/experiment-1-" + kind + ".json")), Map.of(), note -> {})
                .run()
                .orElseThrow();
        assertThat(run.results()).isNotEmpty();
        assertThat(run.verdict().isSolved()).isTrue();
        for (Samples samples : run.results()) {
            for (int i = 0; i < samples.count(); i++) {
                double value = run.instance().lifted().objective().value(run.redraw(samples.scheme(), i));
                assertThat(run.relaxation().ratio(value)).isCloseTo(samples.ratio(i), within(1e-9));
            }
        }
    }
}

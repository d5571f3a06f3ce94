package org.stiefelexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.LeastSquares;
import org.stiefelexplorer.problem.LinearProblem;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Loaded;

/** Every screen speaks of the user's problem and its residual, or says that it does not. */
class LinearTermTest extends WindowTest {
    private void open(LinearProblem problem) {
        Driver.run(() -> app.desk.instances().choose(Loaded.unsaved(new Instance("Mine", "", problem))));
        app.settle();
    }

    private String formulaOfTheValue() {
        app.menu("one-rounding");
        app.click("step-4");
        Node steps = app.node("steps", Node.class);
        return Driver.get(() -> Driver.visible(steps)
                .filter(Formula.class::isInstance)
                .findFirst()
                .orElseThrow()
                .getAccessibleText());
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace('−', '-'));
    }

    @Test
    void leastSquaresIsInResidualsOnEveryScreen() {
        app.type("m", 8);
        app.type("n", 8);
        app.choose("family", "Penrose");
        app.menu("run");
        assertThat(app.text("baseline")).contains("one step uphill");
        assertThat(app.figure("spectrum").x().title()).contains("m + 1");
        app.click("details-2");
        List<List<String>> certificate = app.table("residuals");
        assertThat(certificate.get(1).get(0)).isEqualTo("Lower bound, from the dual");
        assertThat(number(certificate.get(1).get(1)))
                .isPositive()
                .isLessThanOrEqualTo(number(certificate.get(0).get(1)))
                .isLessThanOrEqualTo(-app.exploreRun().verdict().lower().orElseThrow());

        assertThat(formulaOfTheValue()).contains("from CQE to D");
        double worst = Arrays.stream(app.column("value", "ratio")).min().orElseThrow();
        assertThat(app.figure("value").x().from()).isBetween(worst - 0.1 * (1 - worst), worst);

        app.menu("relaxation");
        assertThat(app.text("headline")).contains("worse").doesNotContain("lower");
        assertThat(app.figure("shadow").x().title()).doesNotContain("C");
        app.menu("guarantees");
        app.click("topic-2");
        assertThat(app.text("headline")).contains("embedded and before decoding");
    }

    @Test
    void theValuesFormulaHasTheLinearTermOnlyWhereThereIsOne() {
        assertThat(formulaOfTheValue()).doesNotContain("L and Q");
        open(LinearProblem.of(new DenseObjective(Matrix.identity(6), 2), new Draws(1).gaussians(3, 2)));
        assertThat(formulaOfTheValue()).contains("twice the inner product of L and Q");
    }

    @Test
    void pointsThatMatchExactlyAreCalledAPerfectFitWithOneResidualForAll() {
        Draws draws = new Draws(4);
        Matrix c = draws.gaussians(8, 3);
        open(LinearProblem.of(new LeastSquares(c, c.times(Polar.ofColumns(draws.gaussians(3, 3))))));
        assertThat(app.text("headline")).contains("fits perfectly");
        app.click("in-values");
        List<String> row = app.table("results-table").get(1);
        assertThat(row.get(1)).startsWith("<").isEqualTo(row.get(2));
        assertThat(app.text("optimum")).contains("fits perfectly").doesNotContain("double precision");
        app.menu("relaxation");
        assertThat(app.text("headline")).contains("fits perfectly");
    }
}

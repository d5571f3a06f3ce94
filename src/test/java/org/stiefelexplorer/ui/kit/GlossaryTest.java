package org.stiefelexplorer.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class GlossaryTest {
    @Test
    void onlyAFactorOfWIsExplainedAsOne() {
        assertThat(Glossary.find("the whole factor of three")).isEmpty();
        assertThat(Glossary.find("by a factor of 2")).isEmpty();
        assertThat(Glossary.find("a factor F, with A = FFᵀ")).isEmpty();
        assertThat(Glossary.find("the largest factor of W*")).contains(Glossary.explain("factor"));
        assertThat(Glossary.find("each factor first")).contains(Glossary.explain("factor"));
    }

    @Test
    void theWordsThatANewcomerMeetsAreExplained() {
        assertThat(List.of(
                        "the Stiefel manifold",
                        "vec(U)",
                        "convex",
                        "the dual point",
                        "covariance",
                        "projection",
                        "an instance",
                        "the block sum",
                        "Samples ÷ peak"))
                .allSatisfy(words -> assertThat(Glossary.find(words)).as(words).isPresent());
        assertThat(Glossary.find("a vector")).isEmpty();
    }

    @Test
    void theGuaranteeIsGivenForGraphsSignsAndFrames() {
        assertThat(Glossary.explain("guarantee")).contains("0.87856 on a graph", "2/π on other", "on frames");
    }
}

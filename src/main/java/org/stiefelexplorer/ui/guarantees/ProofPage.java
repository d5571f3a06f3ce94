package org.stiefelexplorer.ui.guarantees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Split;

/** The proof's four links, each with what was measured. */
final class ProofPage {
    private record Link(String claim, String latex) {}

    private static final List<Link> LINKS = List.of(
            new Link(
                    "1  G is a frame on average, and not too wild",
                    "\\mathbb{E}[G^\\top G] = I, \\;\\; \\mathbb{E}[GG^\\top] \\preceq I, \\;\\; \\mathbb{E}[(G^\\top G)^2],\\, \\mathbb{E}[(GG^\\top)^2] \\preceq 3I"),
            new Link(
                    "2  At the optimum, the dual pair gives the cross term",
                    "\\mathrm{vec}(Q)^\\top A\\, \\mathrm{vec}(G) = \\mathrm{tr}\\, X (GG^\\top)^{1/2} + \\mathrm{tr}\\, \\Lambda (G^\\top G)^{1/2}"),
            new Link(
                    "3  So the cross term is large on average",
                    "\\mathbb{E}[\\mathrm{vec}(Q)^\\top A\\, \\mathrm{vec}(G)] \\geq S/\\sqrt{3}, \\quad S = \\langle A, W^* \\rangle"),
            new Link(
                    "4  Cauchy–Schwarz turns that into Q's value",
                    "\\mathbb{E}[f(Q)] \\geq \\mathbb{E}[\\mathrm{vec}(Q)^\\top A\\, \\mathrm{vec}(G)]^2 / S \\geq S/3"));

    private ProofPage() {}

    /** The consumer gets the page's sentence, whenever that changes. */
    static Part build(Desk desk, GuaranteesModel model, Consumer<Optional<String>> say) {
        FigureCard chain = new FigureCard(desk, "chain", "Where the slack is");
        VBox links = Controls.styled(new VBox(), "links");
        List<Label> findings = new ArrayList<>();
        for (Link link : LINKS) {
            Label finding = Controls.note("", "finding");
            finding.setId("link-" + (findings.size() + 1));
            findings.add(finding);
            links.getChildren()
                    .add(Controls.column(
                            Controls.note(link.claim(), "strong"),
                            new Formula(desk, link.latex(), link.claim()),
                            finding));
        }
        Card linksCard = new Card("links", "The four links", Controls.growingDown(Controls.scrolling(links)));
        model.proof().onShown(proof -> {
            chain.show(proof.map(Proof::figure));
            linksCard.retitle(proof.map(now ->
                            "The four links, on " + now.relaxation().instance().name())
                    .orElse("The four links"));
            List<String> texts = proof.map(Proof::findings).orElse(Collections.nCopies(LINKS.size(), "…"));
            IntStream.range(0, texts.size()).forEach(i -> findings.get(i).setText(texts.get(i)));
            say.accept(proof.map(Proof::headline));
        });
        return Split.row().with(1.1, linksCard).with(1, chain);
    }
}

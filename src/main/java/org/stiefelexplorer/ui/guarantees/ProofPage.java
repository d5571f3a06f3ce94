package org.stiefelexplorer.ui.guarantees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.internal.layout.Argument;

/** The proof's four links in words that need only the page on one number, each with what was measured. */
final class ProofPage {
    private record Link(String claim, String words, String latex) {}

    private static final List<Link> LINKS = List.of(
            new Link(
                    "1  The squared stretches of G are an s like yours",
                    "The matrix G stretches each of its axes by some √s. G is normal, so in every direction that matters to the objective, s has mean 1 and second moment at most 3.",
                    "\\mathbb{E}[G^\\top G] = I, \\;\\; \\mathbb{E}[GG^\\top] \\preceq I, \\;\\; \\mathbb{E}[(G^\\top G)^2],\\, \\mathbb{E}[(GG^\\top)^2] \\preceq 3I"),
            new Link(
                    "2  The overlap of Q with G adds up the √s",
                    "Rounding sets each stretch to 1, so Q overlaps G by √s along each axis, as x times its sign is |x|. The axes have weights, X and Λ, that add up to the bound S.",
                    "\\mathrm{vec}(Q)^\\top A\\, \\mathrm{vec}(G) = \\mathrm{tr}\\, X (GG^\\top)^{1/2} + \\mathrm{tr}\\, \\Lambda (G^\\top G)^{1/2}"),
            new Link(
                    "3  So the mean overlap is at least S/√3",
                    "The same parabola lies under every √s, and no shape gets under 1/√3.",
                    "\\mathbb{E}[\\mathrm{vec}(Q)^\\top A\\, \\mathrm{vec}(G)] \\geq S/\\sqrt{3}, \\quad S = \\langle A, W^* \\rangle"),
            new Link(
                    "4  A large overlap needs a large value",
                    "The overlap, squared, is at most Q's value times G's (Cauchy–Schwarz). G's mean value is S, which leaves Q at least S/3.",
                    "\\mathbb{E}[f(Q)] \\geq \\mathbb{E}[\\mathrm{vec}(Q)^\\top A\\, \\mathrm{vec}(G)]^2 / S \\geq S/3"));

    private ProofPage() {}

    /** The consumer gets the page's sentence, whenever that changes. */
    static Part build(Desk desk, GuaranteesModel model, Consumer<Optional<String>> say) {
        FigureCard chain = new FigureCard(desk, "chain", "From the guarantee up to the bound");
        FigureCard stretches = new FigureCard(desk, "stretches-of-g", "This instance's s, weighted by the objective");
        List<Label> findings = new ArrayList<>();
        List<Node> links = new ArrayList<>();
        for (Link link : LINKS) {
            Label finding = Controls.note("", "finding");
            finding.setId("link-" + (findings.size() + 1));
            findings.add(finding);
            links.add(
                    Argument.link(link.claim(), link.words(), new Formula(desk, link.latex(), link.claim()), finding));
        }
        ScrollPane scroller = Argument.of(desk, 46, links.toArray(Node[]::new));
        Card linksCard = new Card("links", "The four links", scroller);
        model.proof().onShown(proof -> {
            chain.show(proof.map(Proof::figure));
            stretches.show(proof.map(Proof::stretches));
            linksCard.retitle(proof.map(now ->
                            "The four links, on " + now.relaxation().instance().name())
                    .orElse("The four links"));
            List<String> texts = proof.map(Proof::findings).orElse(Collections.nCopies(LINKS.size(), "…"));
            IntStream.range(0, texts.size()).forEach(i -> findings.get(i).setText(texts.get(i)));
            say.accept(proof.map(Proof::headline));
        });
        return Split.row()
                .with(1.4, linksCard)
                .with(1, Split.stack().with(1, stretches).with(1, chain));
    }
}

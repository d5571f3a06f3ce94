package org.stiefelexplorer.ui.kit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.AccessibleRole;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Wrapping text in which each term of the glossary, the first time it appears, explains itself under the pointer. */
public final class Prose extends TextFlow {

    /** Spaces where no line should end: around a sign of equality, before a unit, after the E of an expectation, and before a short last word. */
    private static final Pattern TIE =
            Pattern.compile(" (?=[=±%×])|(?<=[=±×]) |(?<=\\(\\w,) |(?<=\\bE) (?=√|s\\b|s²)| (?=\\S{1,12}$)");

    private String text = "";

    public Prose(String initial, String... styleClasses) {
        getStyleClass().add("prose");
        getStyleClass().addAll(styleClasses);
        setAccessibleRole(AccessibleRole.TEXT);
        setMinWidth(0);
        setMinHeight(USE_PREF_SIZE);
        setPrefWidth(120);
        setText(initial);
    }

    public String getText() {
        return text;
    }

    public void setText(String newText) {
        if (newText.equals(text)) {
            return;
        }
        text = newText;
        setAccessibleText(newText);
        String shown = TIE.matcher(newText).replaceAll("\u00a0");
        List<Text> pieces = new ArrayList<>();
        Set<String> explained = new HashSet<>();
        Matcher matcher = Glossary.TERM.matcher(newText);
        int done = 0;
        while (matcher.find()) {
            String explanation = Glossary.explain(matcher.group(1));
            if (explained.add(explanation)) {
                Text term = Controls.styled(new Text(matcher.group()), "term");
                Controls.explain(term, Optional.of(explanation));
                pieces.addAll(List.of(new Text(shown.substring(done, matcher.start())), term));
                done = matcher.end();
            }
        }
        pieces.add(new Text(shown.substring(done)));
        getChildren().setAll(pieces);
    }
}

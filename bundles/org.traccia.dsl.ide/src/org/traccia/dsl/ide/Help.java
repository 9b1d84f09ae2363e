package org.traccia.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.traccia.core.method.FigureSpec;
import org.traccia.core.method.MethodSpec;
import org.traccia.core.method.Parameter;
import org.traccia.core.text.Words;
import org.traccia.core.units.Unit;

/** What the words of the language mean. Methods, parameters and figures bring their own text. */
public final class Help {
    private static final ResourceBundle STATEMENTS =
            ResourceBundle.getBundle(Help.class.getPackageName() + ".statements", Locale.ROOT);

    private Help() {}

    /** Takes the first keyword of a phrase. */
    public static Optional<String> of(Keyword keyword) {
        String phrase = Keywords.phrase(keyword).replace(' ', '_');
        return Stream.of(GrammarUtil.containingRule(keyword).getName() + "." + phrase, phrase)
                .filter(STATEMENTS::containsKey)
                .findFirst()
                .map(STATEMENTS::getString);
    }

    public static List<String> of(MethodSpec method) {
        return List.of(
                String.join("\n", method.formula().equations()),
                method.formula().legend(),
                "Source: " + method.formula().source() + ".");
    }

    public static List<String> of(Parameter parameter) {
        List<String> paragraphs = new ArrayList<>(List.of(Words.capitalised(parameter.help())));
        if (parameter instanceof Parameter.Amount amount) {
            paragraphs.add("It must be " + amount.range() + ".");
            List<String> otherwise =
                    new ArrayList<>(amount.derivation().isEmpty() ? List.of() : List.of("from " + amount.derivation()));
            amount.fallback()
                    .ifPresent(
                            si -> otherwise.add(amount.range().unit().show(si).toString()));
            if (!otherwise.isEmpty()) {
                paragraphs.add("If not given: " + String.join("; else ", otherwise) + ".");
            }
        } else if (parameter instanceof Parameter.Choice choice) {
            paragraphs.add("One of " + Words.or(choice.words()) + ". If not given: "
                    + choice.words().get(0) + ".");
        }
        return paragraphs;
    }

    public static String of(FigureSpec figure) {
        return Words.capitalised(figure.label())
                + (figure.unit() == Unit.NONE ? "" : ", in " + figure.unit().symbol());
    }
}

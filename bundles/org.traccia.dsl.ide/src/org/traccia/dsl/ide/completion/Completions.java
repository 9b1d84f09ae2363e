package org.traccia.dsl.ide.completion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.TextRegion;
import org.traccia.dsl.editing.SourceText;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.ide.Help;
import org.traccia.dsl.ide.Keywords;
import org.traccia.dsl.syntax.Body;
import org.traccia.dsl.syntax.Continuations;
import org.traccia.dsl.syntax.Statements;
import org.traccia.dsl.syntax.Token;
import org.traccia.model.rail.Model;

/** Completes by the grammar first, and then by the model. */
public final class Completions {
    private static final Pattern FIELD = Pattern.compile("\\$\\{([^}]*)}");

    private final Revision file;
    private final Prefix prefix;
    private final Statements statements;
    private final Body body;

    private Completions(Revision file, Prefix prefix) {
        this.file = file;
        this.prefix = prefix;
        statements = file.files().service(Statements.class);
        body = file.structure().bodyAt(prefix.offset());
    }

    /** The best first. An entry's edit positions count in the text as it will be. */
    public static List<ContentAssistEntry> at(Revision file, int cursor) {
        return Prefix.at(file.text(), cursor)
                .map(prefix -> new Completions(file, prefix).entries())
                .orElse(List.of());
    }

    /** All that could stand in the place of the word that starts at a position. */
    public static List<ContentAssistEntry> insteadOf(Revision file, int offset) {
        return new Completions(file, new Prefix(offset, "")).entries();
    }

    private List<ContentAssistEntry> entries() {
        Map<String, Offer> distinct = new LinkedHashMap<>();
        offers().forEach(offer -> distinct.putIfAbsent(offer.label(), offer));
        return distinct.values().stream()
                .filter(offer -> prefix.startsAWordOf(offer.label()))
                .sorted(Comparator.comparing(offer -> !prefix.starts(offer.label())))
                .map(this::entry)
                .toList();
    }

    private List<Offer> offers() {
        EObject owner = owner();
        List<Continuations> begun = begun();
        boolean newLine = new SourceText(file).indentation(prefix.offset()).isPresent();
        boolean mayEnd = begun.isEmpty() || begun.stream().anyMatch(Continuations::isComplete);
        boolean lost =
                !mayEnd && begun.stream().allMatch(statement -> statement.next().isEmpty());
        List<Offer> offers = new ArrayList<>();
        for (Continuations statement : begun) {
            Values values = new Values(file, owner, statement.tokens());
            for (Continuations.Next next : newLine && mayEnd ? List.<Continuations.Next>of() : statement.next()) {
                List<Offer> found = next instanceof Continuations.Value value
                        ? values.offers(value)
                        : word((Continuations.Word) next).stream().toList();
                // Nothing else is right where a unit is due.
                if (!found.isEmpty() && found.get(0).kind().equals(ContentAssistEntry.KIND_UNIT)) {
                    return found;
                }
                offers.addAll(found);
            }
        }
        if (mayEnd && (newLine || !body.isFile()) || lost && newLine) {
            offers.addAll(openings(owner));
        }
        return offers;
    }

    /** The last statement before the cursor. If that is broken, it may be the unfinished tail of the one before. */
    private List<Continuations> begun() {
        List<Body.Statement> before = body.statements().stream()
                .filter(statement -> statement.offset() < prefix.offset())
                .toList();
        List<Continuations> begun = new ArrayList<>();
        List<Token> tokens = new ArrayList<>();
        for (int i = before.size() - 1; i >= Math.max(0, before.size() - 2); i--) {
            tokens.addAll(
                    0,
                    before.get(i).tokens().stream()
                            .filter(token -> token.offset() < prefix.offset())
                            .toList());
            if (tokens.get(tokens.size() - 1).is("}")) {
                return List.of();
            }
            begun.add(new Continuations(statements, body, List.copyOf(tokens)));
            if (!before.get(i).broken()) {
                break;
            }
        }
        return begun;
    }

    private List<Offer> openings(EObject owner) {
        List<Offer> offers = new ArrayList<>();
        for (Continuations.Next next : new Continuations(statements, body, List.of()).next()) {
            if (next instanceof Continuations.Word word && !isGiven(word, owner)) {
                word(word).ifPresent(offers::add);
            }
        }
        offers.addAll(Templates.within(owner.eClass()));
        offers.sort(Comparator.comparing(Offer::label));
        return offers;
    }

    /** Whether a property that may be given once already is, other than at the cursor. */
    private boolean isGiven(Continuations.Word word, EObject owner) {
        return word.path().stream()
                .findFirst()
                .or(() -> Keywords.assignmentAfter(word.keyword()))
                .map(assignment -> owner.eClass().getEStructuralFeature(assignment.getFeature()))
                .filter(feature -> !feature.isMany())
                .stream()
                .flatMap(feature -> SourceText.rangesOf(owner, feature).stream())
                .anyMatch(range -> body.statementAt(range.getOffset())
                        .filter(given -> given.offset() != prefix.offset())
                        .isPresent());
    }

    private static Optional<Offer> word(Continuations.Word word) {
        String phrase = Keywords.phrase(word.keyword());
        boolean comparison = word.keyword().eContainer() instanceof EnumLiteralDeclaration;
        return Character.isLetter(phrase.charAt(0)) || comparison
                ? Optional.of(Offer.plain(
                        ContentAssistEntry.KIND_KEYWORD,
                        phrase,
                        "",
                        Help.of(word.keyword()).orElse("")))
                : Optional.empty();
    }

    /** The element whose body the cursor is in. */
    private EObject owner() {
        Model model = file.readable().model();
        return body.isFile()
                ? model
                : Optional.ofNullable(NodeModelUtils.findLeafNodeAtOffset(
                                NodeModelUtils.getNode(model).getRootNode(), body.opening()))
                        .map(NodeModelUtils::findActualSemanticObjectFor)
                        .orElse(model);
    }

    private ContentAssistEntry entry(Offer offer) {
        ContentAssistEntry entry = new ContentAssistEntry();
        entry.setKind(offer.kind());
        entry.setLabel(offer.label());
        entry.setDescription(offer.detail());
        entry.setDocumentation(offer.help());
        entry.setPrefix(prefix.text());
        entry.setProposal(
                offer.kind().equals(ContentAssistEntry.KIND_SNIPPET) ? expand(offer.text(), entry) : offer.text());
        return entry;
    }

    private String expand(String template, ContentAssistEntry entry) {
        SourceText source = new SourceText(file);
        Matcher fields = FIELD.matcher(template.replace(
                "\n", source.lineEnd() + source.indentation(prefix.offset()).orElse("")));
        StringBuilder text = new StringBuilder();
        while (fields.find()) {
            fields.appendReplacement(text, "$1");
            int length = fields.group(1).length();
            entry.getEditPositions().add(new TextRegion(prefix.offset() + text.length() - length, length));
        }
        return fields.appendTail(text).toString();
    }
}

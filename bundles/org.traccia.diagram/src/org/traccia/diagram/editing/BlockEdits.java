package org.traccia.diagram.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Span;
import org.traccia.diagram.Part;
import org.traccia.dsl.editing.SourceText;
import org.traccia.dsl.editing.TextEdit;
import org.traccia.dsl.syntax.Literals;
import org.traccia.model.query.LineLayout;
import org.traccia.model.rail.Block;
import org.traccia.model.rail.BlockLayout;
import org.traccia.model.rail.BlockSeries;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.RailFactory;

/** Puts other blocks in the place of some adjacent ones. A series stays a series on either side of them. */
final class BlockEdits {
    private final Line line;
    private final LineLayout layout;
    private final SourceText source;
    private final List<EObject> named = new ArrayList<>();

    BlockEdits(Line line, LineLayout layout, SourceText source) {
        this.line = line;
        this.layout = layout;
        this.source = source;
        layout.lineage().forEach(level -> named.addAll(level.getBlocks()));
    }

    List<TextEdit> of(Map<Part, List<Span>> replacements) {
        Map<EObject, List<Part>> byStatement = replacements.keySet().stream()
                .sorted(Comparator.comparingDouble(block -> block.span().from()))
                .collect(Collectors.groupingBy(Part::element, LinkedHashMap::new, Collectors.toList()));
        List<TextEdit> edits = new ArrayList<>();
        byStatement.forEach((element, blocks) -> {
            BlockLayout statement = (BlockLayout) element;
            List<Span> spans = blocks.stream()
                    .flatMap(block -> replacements.get(block).stream())
                    .toList();
            if (statement.eContainer() != line) {
                spans.forEach(span -> edits.add(source.into(line, block(span, statement))));
            } else if (statement instanceof BlockSeries series) {
                edits.add(source.replace(source.statementOf(series), round(series, blocks, spans)));
            } else if (spans.isEmpty()) {
                edits.add(source.remove(source.statementOf(statement)));
            } else {
                edits.addAll(LineEditor.moveEnds(statement, spans.get(0), layout));
                spans.stream()
                        .skip(1)
                        .forEach(
                                span -> edits.add(source.after(source.statementOf(statement), block(span, statement))));
            }
        });
        return edits;
    }

    /** What is left of a series starts at one of its own signals, so none of them moves. */
    private List<String> round(BlockSeries series, List<Part> gone, List<Span> spans) {
        Span whole = layout.span(series).orElseThrow();
        List<String> statements = new ArrayList<>();
        rest(series, new Span(whole.from(), gone.get(0).span().from())).ifPresent(statements::add);
        spans.forEach(span -> statements.add(block(span, series)));
        rest(series, new Span(gone.get(gone.size() - 1).span().to(), whole.to()))
                .ifPresent(statements::add);
        if (layout.sense(series) == Direction.BACKWARD) {
            Collections.reverse(statements);
        }
        return statements;
    }

    private Optional<String> rest(BlockSeries series, Span span) {
        return span.length() == 0
                ? Optional.empty()
                : Optional.of("blocks every " + SourceText.textOf(series.getLength()) + " " + extent(span, series));
    }

    private String block(Span span, BlockLayout like) {
        Block taken = RailFactory.eINSTANCE.createBlock();
        taken.setName(ElementEditor.freshName("Block", named.stream()));
        named.add(taken);
        return "block " + taken.getName() + " " + extent(span, like);
    }

    private String extent(Span span, BlockLayout like) {
        Positions positions = new Positions(layout);
        return (layout.sense(like) == Direction.FORWARD
                        ? positions.between(span.from(), span.to())
                        : positions.between(span.to(), span.from()))
                + (like.getTowards() == null
                        ? ""
                        : " towards " + Literals.writeName(like.getTowards().getName()));
    }
}

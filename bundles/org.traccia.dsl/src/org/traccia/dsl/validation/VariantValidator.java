package org.traccia.dsl.validation;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.validation.Check;
import org.traccia.core.Limits;
import org.traccia.dsl.Code;
import org.traccia.model.query.Variants;
import org.traccia.model.rail.Declaration;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Network;
import org.traccia.model.rail.RailPackage.Literals;
import org.traccia.model.rail.TrainClass;

/** A chain of {@code extends} must end. */
public class VariantValidator extends TopicValidator {
    @Check
    public void ends(Line line) {
        ends(Variants.lineage(line), Literals.LINE__BASE);
    }

    @Check
    public void ends(TrainClass train) {
        ends(Variants.lineage(train), Literals.TRAIN_CLASS__BASE);
    }

    @Check
    public void ends(Network network) {
        ends(Variants.lineage(network), Literals.NETWORK__BASE);
    }

    private void ends(List<? extends Declaration> lineage, EReference base) {
        Declaration variant = lineage.get(0);
        if (lineage.get(lineage.size() - 1).eGet(base) == variant) {
            String chain = lineage.stream().map(Declaration::getName).collect(Collectors.joining(" extends "));
            error(
                    Code.VARIANT_CYCLE,
                    variant,
                    base,
                    "Variants go round in a cycle: " + chain + " extends " + variant.getName()
                            + ". One of them must stand on its own.");
        } else if (lineage.size() > Limits.VARIANT_DEPTH + 1) {
            error(
                    Code.LIMIT_EXCEEDED,
                    variant,
                    base,
                    "Variants go deeper from here than the limit of " + Limits.VARIANT_DEPTH + ".");
        }
    }
}

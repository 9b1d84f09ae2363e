package org.traccia.analysis.meta;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.traccia.analysis.reading.Calculation;
import org.traccia.analysis.reading.Lines;
import org.traccia.analysis.reading.Reading;
import org.traccia.analysis.reading.StudyKind;
import org.traccia.core.method.Catalogue;
import org.traccia.core.result.StudyResult;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;
import org.traccia.model.query.Quantities;
import org.traccia.model.query.Variable;
import org.traccia.model.query.Variables;
import org.traccia.model.rail.Quantity;
import org.traccia.model.rail.RailFactory;
import org.traccia.model.rail.Study;
import org.traccia.model.rail.SweepStudy;
import org.traccia.model.rail.Variation;

/** The {@code sweep} study. It varies a private copy of its study and of all that this refers to. */
public final class SweepKind implements StudyKind<SweepStudy> {
    private final Catalogue catalogue;

    public SweepKind(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public Class<SweepStudy> type() {
        return SweepStudy.class;
    }

    @Override
    public Calculation read(SweepStudy sweep, Reading reading) {
        Selection selection = Selection.of(sweep, reading);
        List<SweepReport.Varied> varied = new ArrayList<>();
        reading.trace().given(sweep.getStudy(), "study", "as it stands, but for what is varied");
        for (Variation variation : sweep.getVariations()) {
            List<Measure> values = values(variation);
            varied.add(new SweepReport.Varied(variation.getQuantity(), values));
            reading.trace()
                    .given(
                            variation,
                            "vary " + variation.getQuantity(),
                            variation.getStep() == null
                                    ? values.stream().map(Measure::toString).collect(Collectors.joining(", "))
                                    : values.size() + " values from " + values.get(0) + " to "
                                            + values.get(values.size() - 1));
        }
        Study original = copy(sweep.getStudy());
        return result -> {
            Study subject = copy(original);
            Map<String, Variable> variables = Variables.of(subject, catalogue);
            SweepReport report = new SweepReport(varied, selection);
            List<List<Measure>> points = report.points();
            int done = 0;
            for (List<Measure> point : points) {
                reading.progress().step(done++, points.size());
                for (int i = 0; i < point.size(); i++) {
                    variables.get(varied.get(i).name()).setter().accept(quantity(point.get(i)));
                }
                Lines lines = new Lines(element -> Optional.empty());
                StudyResult outcome = reading.studies()
                        .prepare(subject, lines, selection.wanted())
                        .get();
                report.record(point, outcome);
            }
            report.addTo(result);
        };
    }

    private static Study copy(Study study) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        copier.copyAll(Variables.reachable(study));
        copier.copyReferences();
        return (Study) copier.get(study);
    }

    /** All in the unit of the first. */
    private static List<Measure> values(Variation variation) {
        if (variation.getStep() == null) {
            Unit unit = Quantities.unit(variation.getValues().get(0));
            return variation.getValues().stream()
                    .map(value -> unit.show(Quantities.si(value)))
                    .distinct()
                    .toList();
        }
        double from = Quantities.si(variation.getFrom());
        double length = Quantities.si(variation.getTo()) - from;
        double step = Quantities.si(variation.getStep());
        List<Measure> values = new ArrayList<>();
        for (int i = 0; i <= Math.abs(length) / step + 1e-9; i++) {
            boolean last = Math.abs(i - Math.abs(length) / step) < 1e-9;
            values.add(Quantities.unit(variation.getFrom())
                    .show(last ? Quantities.si(variation.getTo()) : from + Math.copySign(i * step, length)));
        }
        return values;
    }

    /** Rounded to what a user could have typed, so that a value at the end of a range stays within it. */
    private static Quantity quantity(Measure measure) {
        Quantity quantity = RailFactory.eINSTANCE.createQuantity();
        quantity.setValue(Double.parseDouble(Numbers.plain(measure.value())));
        quantity.setUnit(measure.unit().symbol());
        return quantity;
    }
}

package org.traccia.exchange.railtoolkit;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.traccia.analysis.Analysis;
import org.traccia.analysis.reading.Lines;
import org.traccia.analysis.reading.Reading;
import org.traccia.analysis.reading.Trace;
import org.traccia.analysis.reading.TrainReader;
import org.traccia.analysis.reading.Way;
import org.traccia.core.StudyException;
import org.traccia.core.line.Alignment;
import org.traccia.core.line.Route;
import org.traccia.core.line.Supply;
import org.traccia.core.text.Numbers;
import org.traccia.core.train.Drive;
import org.traccia.core.train.Train;
import org.traccia.core.units.Unit;
import org.traccia.dsl.files.RailFiles;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.resource.Workspace;
import org.traccia.exchange.document.YamlReader;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.draft.RailText;
import org.traccia.exchange.export.Output;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Networks;
import org.traccia.model.rail.Declaration;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Model;
import org.traccia.model.rail.RunStudy;
import org.traccia.model.rail.TrainClass;

/**
 * Writes a train and a path for each {@code run} study, since both depend on the pairing: limits differ by class and
 * direction, and traction by supply. Classes and lines that no run uses are written on their own.
 */
public final class RailtoolkitExport {
    /** In km/h: where the tractive effort ends for a train that nothing limits. */
    private static final double FASTEST = 500;
    /** In s. */
    private static final double SAME_TIME = 0.05;

    private final RailFiles language;
    private final Output output;
    private final Analysis analysis = new Analysis(element -> Optional.empty());
    private final Trace trace = new Trace(element -> Optional.empty());
    private final Reading reading = Reading.alone(trace, new Lines(element -> Optional.empty()));

    public RailtoolkitExport(RailFiles language, Output output) {
        this.language = language;
        this.output = output;
    }

    public void write(Model model) {
        Set<Declaration> used = new HashSet<>();
        for (Declaration declaration : model.getDeclarations()) {
            if (declaration instanceof RunStudy run && attempt("Run " + run.getName(), () -> write(run))) {
                used.addAll(List.of(run.getTrain(), Networks.of(run)));
            }
        }
        for (Declaration declaration : model.getDeclarations()) {
            if (declaration instanceof TrainClass train && !used.contains(train)) {
                Route anywhere = Route.of(1, Alignment.level(Double.POSITIVE_INFINITY));
                attempt(
                        "Train class " + train.getName(),
                        () -> output.add("train", train.getName(), "yaml", train(train, anywhere)));
            } else if (declaration instanceof Line line && !used.contains(line)) {
                write(line);
            }
        }
        output.remarks().leftOut("All that a running time does not need, such as signals, timetables and energy data.");
    }

    private boolean attempt(String what, Runnable export) {
        try {
            export.run();
            return true;
        } catch (StudyException e) {
            output.remarks().leftOut(what + ". " + e.getMessage());
            return false;
        }
    }

    private void write(RunStudy run) {
        Route route = new Way(run, reading).route(run.getTrain());
        String train = train(run.getTrain(), route);
        String settings = RunSettings.write(run, route);
        if (!settings.isEmpty()) {
            output.remarks()
                    .warning("Other tools will run " + run.getName() + " as a point mass from rest to rest, with no"
                            + " stops. Only an import reads the rest, from the key '" + RunSettings.KEY + "'.");
        }
        String path = PathWriter.write(run.getName(), route, output.remarks()) + settings;
        output.add("train", run.getName(), "yaml", train);
        output.add("path", run.getName(), "yaml", path);
        compare(run, train + "...\n" + path);
    }

    private void write(Line element) {
        String name = element.getName();
        analysis.line(element)
                .filter(line -> line.places().size() > 1)
                .filter(line -> line.places().get(0).distance()
                        < line.places().get(line.places().size() - 1).distance())
                .map(line -> line.route(
                        line.places().get(0), line.places().get(line.places().size() - 1)))
                .ifPresentOrElse(
                        route -> output.add("path", name, "yaml", PathWriter.write(name, route, output.remarks())),
                        () -> output.remarks().leftOut("Line " + name + ", which has no two places apart."));
        if (new LineLayout(element)
                .lineage().stream()
                        .flatMap(level -> level.getSpeedLimits().stream())
                        .anyMatch(limit ->
                                limit.getTowards() != null || !limit.getTrains().isEmpty())) {
            output.remarks()
                    .leftOut("The limits of line " + name + " for one class or one direction. A 'run' keeps them.");
        }
    }

    /** Where the traction changes with the supply, that of the longest part of the way is taken. */
    private String train(TrainClass element, Route route) {
        TrainReader reader = new TrainReader(element, route, trace);
        Train train = reader.moving();
        Map<Optional<Supply>, Double> lengths = new LinkedHashMap<>();
        route.alignment()
                .supply()
                .within(route.span())
                .forEach(piece -> lengths.merge(piece.value(), piece.span().length(), Double::sum));
        Optional<Supply> longest = Collections.max(lengths.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        Drive drive = train.driveUnder(longest);
        double top = Math.min(train.maxSpeed(), Unit.KILOMETRE_PER_HOUR.toSi(FASTEST));
        if (lengths.keySet().stream()
                .anyMatch(supply -> train.driveUnder(supply).traction().at(top)
                        != drive.traction().at(top))) {
            output.remarks()
                    .leftOut("The traction of " + train.name() + " under any supply but "
                            + longest.map(Supply::name).orElse("none") + ".");
        }
        return new TrainWriter(train, drive, top, output.remarks())
                .write(reader.locomotives().stream()
                        .mapToDouble(TrainReader.Locomotives::mass)
                        .findFirst());
    }

    /** Reads the files back and runs them, so that the user learns what the losses come to. */
    private void compare(RunStudy run, String files) {
        Draft draft = new Draft();
        RailtoolkitImport.readDocuments(YamlReader.read(run.getName(), files), draft);
        Revision back = language.open(
                Path.of("exported.rail"), new RailText("", List.of(), draft.declarations()).toString(), Workspace.NONE);
        OptionalDouble here = time(run);
        OptionalDouble there = back.firstError().isPresent()
                ? OptionalDouble.empty()
                : time(back.declarations(RunStudy.class).get(0));
        if (here.isPresent() && !(Math.abs(here.getAsDouble() - there.orElse(Double.NaN)) <= SAME_TIME)) {
            output.remarks()
                    .warning("Run " + run.getName() + " takes " + Numbers.fixed(here.getAsDouble(), 1) + " s, but "
                            + (there.isEmpty() ? "cannot be made" : Numbers.fixed(there.getAsDouble(), 1) + " s")
                            + " from its files.");
        }
    }

    private OptionalDouble time(RunStudy run) {
        return analysis.prepare(run).compute(run.getName()).figure("time").stream()
                .mapToDouble(figure -> figure.measure().si())
                .findFirst();
    }
}

package org.traccia.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.traccia.analysis.reading.KnownRailway;
import org.traccia.analysis.reading.Lines;
import org.traccia.analysis.reading.Reading;
import org.traccia.analysis.reading.Routing;
import org.traccia.analysis.reading.Trace;
import org.traccia.analysis.reading.TrainReader;
import org.traccia.analysis.reading.Way;
import org.traccia.analysis.traffic.Guide;
import org.traccia.analysis.traffic.HeadwayKind;
import org.traccia.analysis.traffic.SaturationKind;
import org.traccia.core.StudyException;
import org.traccia.model.query.Names;
import org.traccia.model.query.Networks;
import org.traccia.model.query.Surveyor;
import org.traccia.model.query.Timetables;
import org.traccia.model.rail.Declaration;
import org.traccia.model.rail.HeadwayStudy;
import org.traccia.model.rail.Journey;
import org.traccia.model.rail.Model;
import org.traccia.model.rail.Railway;
import org.traccia.model.rail.Routed;
import org.traccia.model.rail.SaturationStudy;
import org.traccia.model.rail.Service;
import org.traccia.model.rail.Stop;
import org.traccia.model.rail.Study;
import org.traccia.model.rail.Timetable;
import org.traccia.model.rail.TrafficStudy;
import org.traccia.model.rail.TrainClass;

/** Lays the tracks of a model, and finds the way of each train, without running any. */
final class Survey {
    private final Lines lines = new Lines(element -> Optional.empty());
    private final List<Surveyor.Objection> objections = new ArrayList<>();
    private final Map<Railway, Optional<KnownRailway>> built = new HashMap<>();
    private final Map<TrainClass, Double> lengths = new HashMap<>();

    private Survey() {}

    /** On a line that has only running tracks, validation has found all that can be wrong with a way. */
    static boolean isNeededFor(Declaration declaration) {
        if (declaration instanceof Railway railway) {
            return Networks.isLaidOut(railway);
        }
        Railway railway = declaration instanceof Timetable timetable
                ? timetable.getLine()
                : declaration instanceof Study study ? Networks.of(study) : null;
        return railway != null
                && !railway.eIsProxy()
                && (Networks.isLaidOut(railway)
                        || Stream.concat(Stream.of(declaration), declaration.eContents().stream())
                                .anyMatch(part -> part instanceof Routed routed
                                                && !routed.getVias().isEmpty()
                                        || part instanceof Stop stop && stop.getNumber() != null
                                        || part instanceof Service service
                                                && service.getStops().stream()
                                                        .anyMatch(each -> each.getNumber() != null)));
    }

    static List<Surveyor.Objection> of(Model model) {
        Survey survey = new Survey();
        model.getDeclarations().stream().filter(Survey::isNeededFor).forEach(survey::inspect);
        return survey.objections;
    }

    private void inspect(Declaration declaration) {
        if (declaration instanceof Railway railway) {
            try {
                lines.railway(railway);
            } catch (StudyException e) {
                objections.add(new Surveyor.Objection(railway, false, e.getMessage()));
            }
        } else if (declaration instanceof Timetable timetable) {
            known(timetable.getLine())
                    .ifPresent(railway -> timetable
                            .getServices()
                            .forEach(service -> attempt(service, "", () -> find(service, railway))));
        } else if (declaration instanceof Study study) {
            known(Networks.of(study)).ifPresent(railway -> inspect(study, railway));
        }
    }

    private void inspect(Study study, KnownRailway railway) {
        Timetables.of(study)
                .filter(timetable -> timetable.getLine() != railway.element())
                .ifPresent(timetable -> {
                    for (Service service : timetable.getServices()) {
                        String introduction =
                                "Service " + service.getName() + " cannot run on " + Names.of(railway.element()) + ". ";
                        if (!attempt(study, introduction, () -> find(service, railway))) {
                            return;
                        }
                    }
                });
        if (study instanceof Journey journey && Way.choosesTracks(journey)) {
            attempt(
                    study,
                    "",
                    () -> new Way(journey, Reading.alone(new Trace(element -> Optional.empty()), lines))
                            .route(journey.getTrain()));
        } else if (study instanceof SaturationStudy extra) {
            attempt(
                    study,
                    "",
                    () -> SaturationKind.routings(extra, railway)
                            .forEach(routing -> routing.findOpen(railway, length(extra.getTrain()))));
        } else if (study instanceof HeadwayStudy headway && headway.getTimetable() == null) {
            attempt(study, "", () -> HeadwayKind.routing(headway, railway).findOpen(railway, 0));
        }
        if (study instanceof TrafficStudy traffic) {
            traffic.getCharts().forEach(along -> attempt(along, "", () -> Guide.along(along, railway)));
        }
    }

    private void find(Service service, KnownRailway railway) {
        Routing.of(service).findOpen(railway, length(service.getTrain()));
    }

    private double length(TrainClass train) {
        return lengths.computeIfAbsent(
                train,
                key -> new TrainReader(train, new Trace(element -> Optional.empty()))
                        .length()
                        .orElse(0));
    }

    /** One that cannot be built has its own error. */
    private Optional<KnownRailway> known(Railway railway) {
        return built.computeIfAbsent(railway, key -> {
            try {
                return Optional.of(lines.railway(railway));
            } catch (StudyException e) {
                return Optional.empty();
            }
        });
    }

    private boolean attempt(EObject element, String introduction, Runnable search) {
        try {
            search.run();
            return true;
        } catch (StudyException e) {
            objections.add(new Surveyor.Objection(element, true, introduction + e.getMessage()));
            return false;
        }
    }
}

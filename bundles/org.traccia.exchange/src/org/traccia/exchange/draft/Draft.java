package org.traccia.exchange.draft;

import java.util.ArrayList;
import java.util.List;
import org.traccia.exchange.source.Texts;

/** All that the sources have given so far. */
public final class Draft {
    /** Past this many pairs of a train and a line, the user picks the runs. */
    private static final int MOST_RUNS = 100;

    private final Remarks remarks = new Remarks();
    private final List<Statement> stock = new ArrayList<>();
    private final List<String> trains = new ArrayList<>();
    private final List<LineDraft> lines = new ArrayList<>();
    private final List<TimetableDraft> timetables = new ArrayList<>();
    private final List<ArrivalsDraft> arrivals = new ArrayList<>();

    public Remarks remarks() {
        return remarks;
    }

    /** Adds a vehicle, or a train class that lacks what a run needs. */
    public void addStock(Statement declaration) {
        stock.add(declaration);
    }

    /** Adds a train class that can run. */
    public void addTrain(String name, Statement declaration) {
        addStock(declaration);
        trains.add(Texts.tidy(name));
    }

    public void add(LineDraft line) {
        lines.add(line);
    }

    public void add(TimetableDraft timetable) {
        timetables.add(timetable);
    }

    public void add(ArrivalsDraft study) {
        arrivals.add(study);
    }

    public List<LineDraft> lines() {
        return List.copyOf(lines);
    }

    /** The whole model. Writing it may add remarks. */
    public List<Statement> declarations() {
        List<Statement> all = new ArrayList<>(stock);
        all.addAll(StandIn.classesFor(timetables, trains, remarks));
        for (LineDraft line : lines) {
            all.add(line.declaration(timetables.stream().anyMatch(timetable -> timetable.line() == line), remarks));
        }
        NameSet timetableNames = new NameSet();
        NameSet studyNames = new NameSet();
        List<Statement> studies = new ArrayList<>(runs(studyNames));
        for (TimetableDraft timetable : timetables) {
            String name = timetableNames.claim(timetable.name());
            all.add(timetable.declaration(name));
            studies.add(timetable.study(studyNames.claim(name + " with assumed signals"), name));
        }
        arrivals.forEach(study -> studies.add(study.declaration(studyNames.claim(study.name()), remarks)));
        all.addAll(studies);
        return all;
    }

    /** Each train on each line that has speed limits of its own. */
    private List<Statement> runs(NameSet names) {
        List<LineDraft> limited =
                lines.stream().filter(line -> line.topSpeed().isPresent()).toList();
        if ((long) trains.size() * limited.size() > MOST_RUNS) {
            remarks.warning(
                    "There are more than " + MOST_RUNS + " pairs of a train and a line, so no 'run' is written.");
            return List.of();
        }
        List<Statement> runs = new ArrayList<>();
        for (String train : trains) {
            for (LineDraft line : limited) {
                Statement run = Statement.declaring("run", names.claim(train + "_" + line.name()), "")
                        .add("train " + Statement.name(train))
                        .add("line " + Statement.name(line.name()));
                line.runProperties().forEach(run::add);
                runs.add(run);
            }
        }
        return runs;
    }
}

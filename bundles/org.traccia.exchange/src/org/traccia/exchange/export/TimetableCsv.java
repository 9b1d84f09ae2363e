package org.traccia.exchange.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.traccia.analysis.Analysis;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Physics;
import org.traccia.core.units.Unit;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.NameSet;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.source.Texts;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Quantities;
import org.traccia.model.rail.Model;
import org.traccia.model.rail.Service;
import org.traccia.model.rail.Stop;
import org.traccia.model.rail.TimeOfDay;
import org.traccia.model.rail.Timetable;

/** Each timetable as a table with a row for each call, in the form that an import reads. */
public final class TimetableCsv {
    /** A spreadsheet would run a text that starts so. An apostrophe keeps it text. */
    private static final Pattern FORMULA = Pattern.compile("^(?=[=+@-])");

    private TimetableCsv() {}

    public static void write(Model model, Output output) {
        List<Timetable> timetables = model.getDeclarations().stream()
                .filter(Timetable.class::isInstance)
                .map(Timetable.class::cast)
                .toList();
        if (timetables.isEmpty()) {
            throw new ExchangeException("The model declares no timetable. A report has each study's tables as CSV.");
        }
        Analysis analysis = new Analysis(element -> Optional.empty());
        for (Timetable timetable : timetables) {
            StringBuilder text = new StringBuilder();
            try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
                write(timetable, analysis, printer, output.remarks());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            output.add("timetable", timetable.getName(), "csv", text.toString());
        }
    }

    private static void write(Timetable timetable, Analysis analysis, CSVPrinter printer, Remarks remarks)
            throws IOException {
        LineLayout layout = new LineLayout(timetable.getLine());
        boolean jumps = layout.stretches().size() > 1;
        if (jumps) {
            remarks.leftOut("The chainage of line " + timetable.getLine().getName()
                    + " jumps, so the column 'km' has the distance from the line's start.");
        }
        printer.printRecord("train", "class", "station", "km", "arrival", "departure");
        NameSet names = new NameSet();
        for (Service service : timetable.getServices()) {
            if (service.isFlying()
                    || service.getPriority() != null
                    || service.getStops().stream().anyMatch(Stop::isInLoop)) {
                remarks.leftOut("Timetable " + timetable.getName() + " loses its 'flying', 'priority' and 'in loop'.");
            }
            List<ServiceTimes.Call> calls = new ServiceTimes(service, layout, analysis, remarks).calls();
            double[] departures = departures(service);
            for (int i = 0; i < departures.length; i++) {
                String name = names.claim(service.getName() + (departures.length == 1 ? "" : " " + (i + 1)));
                for (ServiceTimes.Call call : calls) {
                    double metres = jumps
                            ? layout.distance(call.place()).orElseThrow()
                            : Quantities.si(call.place().getPosition());
                    printer.printRecord(
                            inert(name),
                            inert(service.getTrain().getName()),
                            inert(call.place().getName()),
                            Numbers.plain(Unit.KILOMETRE.fromSi(metres)),
                            clock(departures[i], call.arrival()),
                            clock(departures[i], call.departure()));
                }
            }
        }
    }

    /** In a list of departures, one that is over half a day before the last is on the next day. */
    private static double[] departures(Service service) {
        long count = (long) Quantities.valid(service.getCount()).orElse(1);
        double every = Quantities.valid(service.getEvery()).orElse(0);
        List<Double> firsts = new ArrayList<>();
        for (TimeOfDay time : service.getDeparts().getTimes()) {
            boolean nextDay = !firsts.isEmpty() && firsts.get(firsts.size() - 1) - time.getSeconds() > Physics.DAY / 2;
            firsts.add(time.getSeconds() + (nextDay ? Physics.DAY : 0));
        }
        return firsts.stream()
                .flatMapToDouble(first -> LongStream.range(0, count).mapToDouble(n -> first + n * every))
                .sorted()
                .toArray();
    }

    /** Always with seconds, because a spreadsheet may take 25:04 for minutes and seconds. */
    private static String clock(double departure, OptionalDouble offset) {
        if (offset.isEmpty()) {
            return "";
        }
        double time = Math.rint(departure + offset.getAsDouble());
        return Numbers.clock(time) + (time % 60 == 0 ? ":00" : "");
    }

    private static String inert(String text) {
        return FORMULA.matcher(Texts.tidy(text)).replaceFirst("'");
    }
}

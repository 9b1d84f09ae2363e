package org.traccia.exchange.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.traccia.exchange.source.Texts;

/** What a column holds, and the English and Italian headings that say so. */
enum Role {
    NAME("station, station name, stations, name, place, location, stop, stop name, stazione, stazioni, nome,"
            + " nome stazione, localita, localita di servizio, fermata, impianto, posto di servizio"),
    CODE("id, code, station id, station code, codice, codice stazione, sigla"),
    KIND("kind, type, station type, tipo, tipologia"),
    LINE("line, line name, linea"),
    CHAINAGE("chainage, position, kilometrage, milepost, pk, progressiva, progressiva chilometrica, progr, prog,"
            + " chilometrica, posizione, distanza progressiva"),
    FROM("from, start, begin, from chainage, start chainage, chainage from, origin, da, dal, dalla, inizio, iniziale,"
            + " progressiva iniziale, progressiva inizio, da progressiva, dalla progressiva, origine"),
    TO("to, end, to chainage, end chainage, chainage to, destination, a, al, alla, fine, finale, progressiva finale,"
            + " progressiva fine, a progressiva, alla progressiva, destinazione"),
    LENGTH("length, lunghezza, estesa, sviluppo"),
    ALTITUDE("altitude, elevation, height, altitudine, quota"),
    TRACKS("tracks, number of tracks, binari, numero binari, numero di binari, n binari"),
    GRADIENT("gradient, grade, slope, pendenza, livelletta"),
    RADIUS("radius, curve radius, curve, raggio, raggio curva, raggio di curvatura"),
    SPEED("speed, speed limit, max speed, maximum speed, line speed, vmax, v max, limit, velocita, velocita massima,"
            + " velocita max, limite, limite di velocita"),
    TRAIN("train, train number, train no, train id, service, trip, treno, numero treno, n treno, corsa"),
    CLASS("class, train class, train type, category, categoria, classe, tipo treno, materiale"),
    ARRIVAL("arrival, arrivals, arrival time, arrival times, arrives, arr, arrivo, arrivi, ora arrivo, ora di arrivo,"
            + " ora d arrivo, orario arrivo, orario di arrivo, orario d arrivo"),
    DEPARTURE("departure, departures, departure time, departs, dep, partenza, partenze, part, ora partenza,"
            + " ora di partenza, orario partenza, orario di partenza"),
    TIME("time, times, ora, orario"),
    DATE("date, day, data, giorno");

    private static final Map<String, Role> BY_HEADING = new HashMap<>();

    static {
        for (Role role : values()) {
            Stream.of(role.headings.split(", ")).forEach(heading -> BY_HEADING.put(heading, role));
        }
    }

    private final String headings;

    Role(String headings) {
        this.headings = headings;
    }

    static Optional<Role> named(String words) {
        return Optional.ofNullable(BY_HEADING.get(Texts.key(words)));
    }

    /** Its usual English heading. */
    String word() {
        return headings.substring(0, headings.indexOf(','));
    }
}

package org.traccia.exchange.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.traccia.core.units.Unit;

/** Units as people write them in a table, which is more freely than the language allows. */
final class UnitSpellings {
    private static final Map<String, Unit> UNITS = new HashMap<>();

    static {
        spell(Unit.METRE, "m metres meters metri mslm masl");
        spell(Unit.KILOMETRE, "km km+m kilometre kilometres kilometer kilometers chilometro chilometri");
        spell(Unit.MILE, "mi miles");
        spell(Unit.FOOT, "ft feet");
        spell(Unit.KILOMETRE_PER_HOUR, "km/h kmh kph kmph km/ora");
        spell(Unit.METRE_PER_SECOND, "m/s");
        spell(Unit.MILE_PER_HOUR, "mph");
        spell(Unit.PERCENT, "% percent pct percento");
        spell(Unit.PERMILLE, "‰ permille permil permill mm/m m/km 0/00 o/oo %o %0");
    }

    private UnitSpellings() {}

    static Optional<Unit> parse(String text) {
        return Optional.ofNullable(UNITS.get(Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^\\s*in ", "")
                .replaceAll("[\\s._()\\[\\]]", "")));
    }

    private static void spell(Unit unit, String spellings) {
        Stream.of(spellings.split(" ")).forEach(spelling -> UNITS.put(spelling, unit));
    }
}

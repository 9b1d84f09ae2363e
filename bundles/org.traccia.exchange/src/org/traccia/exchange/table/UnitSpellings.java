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
        spell(Unit.METRE, "m metres meters metri metros mètres meter mslm masl müm münn msnm");
        spell(
                Unit.KILOMETRE,
                "km km+m kilometre kilometres kilometer kilometers chilometro chilometri kilomètre kilomètres kilómetro kilómetros kilometro");
        spell(Unit.MILE, "mi mile miles");
        spell(Unit.FOOT, "ft feet");
        spell(Unit.KILOMETRE_PER_HOUR, "km/h kmh kph kmph km/ora");
        spell(Unit.METRE_PER_SECOND, "m/s");
        spell(Unit.MILE_PER_HOUR, "mph");
        spell(Unit.PERCENT, "% percent pct percento prozent");
        spell(Unit.PERMILLE, "‰ permille permil permill promille pourmille pormil mm/m m/km 0/00 o/oo %o %0");
    }

    private UnitSpellings() {}

    static Optional<Unit> parse(String text) {
        return Optional.ofNullable(UNITS.get(Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^\\s*(in|en) ", "")
                .replaceAll("[\\s._()\\[\\]]", "")));
    }

    private static void spell(Unit unit, String spellings) {
        Stream.of(spellings.split(" ")).forEach(spelling -> UNITS.put(spelling, unit));
    }
}

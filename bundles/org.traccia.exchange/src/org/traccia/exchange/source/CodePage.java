package org.traccia.exchange.source;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An encoding from before Unicode, and the spelling of the languages that were written in it. The likeliest come first. */
enum CodePage {
    WESTERN("windows-1252", Spelling.WESTERN),
    WESTERN_DOS("IBM850", Spelling.WESTERN),
    CENTRAL("windows-1250", Spelling.CENTRAL),
    CENTRAL_ISO("ISO-8859-2", Spelling.CENTRAL),
    CENTRAL_DOS("IBM852", Spelling.CENTRAL),
    WESTERN_MAC("x-MacRoman", Spelling.WESTERN),
    WESTERN_ISO("ISO-8859-15", Spelling.WESTERN),
    TURKISH("windows-1254", "[a-zâçğıîöşûü\u0307]+"),
    BALTIC("windows-1257", "[a-ząčęėįšųūž]+|[a-zāčēģīķļņšūž]+|[a-zäõöšüž]+"),
    CYRILLIC("windows-1251", "\\p{IsCyrillic}+"),
    GREEK("windows-1253", "\\p{IsGreek}+");

    private static final class Spelling {
        /** No Western word has these, but Central European ones do when they are read as Western. */
        static final String UNSEEN =
                "(?!.*([èê][aeiou]|õ(?!e)|ñ(?![aeiouáéíóú])|œ(?![ui])|[bdkptv]ø[aeou]|iæ|eò|áe|oá$|eiá))";
        /** German and Swedish; Danish; French; Italian; Spanish; Catalan; Portuguese. */
        static final String WESTERN = UNSEEN + "([a-zäöüßåé]+|[a-zæøåé]+|[a-zâçéèêëîïôœûüÿ]+à?|[a-z]*[àèéìòù]"
                + "|[a-záéíóúñü]+|[a-zàèéíïòóúüç]+|[a-záâãàçéêíóôõú]+)";
        /** Polish; Czech; Slovak; Hungarian; Croatian and Slovene; Romanian; German. */
        static final String CENTRAL = "[a-ząćęłńóśźż]+|[a-záčďéěíňóřšťúůýž]+|[a-záäčďéíĺľňóôŕšťúýž]+|[a-záéíóöőúüű]+"
                + "|[a-zčćđšž]+|[a-zăâîşţ]+|[a-zäöüß]+";

        private Spelling() {}
    }

    /** Signs that may stand within a word, at its ends, or alone. */
    private static final Pattern SIGNS =
            Pattern.compile("[\u00A0’´–—]|(?<=[lL])·(?=[lL])|^[«“„‘¿¡]|[»”“°ºª‰]$|(?<=m)[²³]$"
                    + "|^[‰°€£§×±µ½¼¾²…·•©®]+$|^[°µ](?=[a-zA-Z]$)");

    private static final Pattern CASE = Pattern.compile("[\\p{Lu}ß]*|(Mc|Mac)?\\p{Lu}?\\p{Ll}*([A-Z]\\p{Ll}*)*");

    private final String name;
    private final Pattern spelling;

    CodePage(String name, String spelling) {
        this.name = name;
        this.spelling = Pattern.compile(spelling);
    }

    /** A Java runtime may have been stripped of some. */
    static List<CodePage> available() {
        return Stream.of(values())
                .filter(page -> Charset.isSupported(page.name))
                .toList();
    }

    Charset charset() {
        return Charset.forName(name);
    }

    /** Whether one of its languages could have this word. */
    boolean spells(String word) {
        return SIGNS.splitAsStream(word)
                .filter(part -> part.chars().anyMatch(letter -> letter > '~'))
                .allMatch(part -> CASE.matcher(part).matches()
                        && spelling.matcher(part.toLowerCase(Locale.ROOT)).matches()
                        && (this == CYRILLIC || this == GREEK || !part.matches(".*[^\\x00-\\x7F]{4}.*")));
    }
}

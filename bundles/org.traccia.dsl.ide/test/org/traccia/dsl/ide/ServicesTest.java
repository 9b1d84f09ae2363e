package org.traccia.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.traccia.dsl.Code;
import org.traccia.dsl.editing.TextEdit;
import org.traccia.dsl.files.Problem;
import org.traccia.dsl.files.Revision;

class ServicesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            train class X { mass 400 }                    | train class X { mass 400 t }
            train class X { max speed 80 kmh }            | train class X { max speed 80 km/h }
            train class X { adhesion 0.2 kN }             | train class X { adhesion 0.2 }
            train class X { mass 1,5 t }                  | train class X { mass 1.5 t }
            train class X { mass 1 t mass 2 t }           | train class X { mass 1 t }
            train class X { lenght 100 m }                | train class X { length 100 m }
            train class X { mass 1 t; }                   | train class X { mass 1 t }
            train class X { mass 1 t                      | train class X { mass 1 t }
            run R { train Fast line Coast to Fero }       | run R { train Fast line Coast to Faro }
            run R { train Fast line Coast expect tme <= 1 h } | run R { train Fast line Coast expect time <= 1 h }
            capacity C { line Coast traffic 9 trains/h Fast method croco } | capacity C { line Coast traffic 9 trains/h Fast method crocco }
            """)
    void theFirstFixMendsTheSlip(String slip, String mended) {
        assertEquals(Texts.BASE + mended, fixed(Texts.BASE + slip));
    }

    @Test
    void aNameFromTheLibraryIsFixedByImportingIt() {
        assertEquals(
                "title \"T\"\nimport library\ntrain class X { consist E464 }",
                fixed("title \"T\"\ntrain class X { consist E464 }"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            train class X { max speed 10¦8 km/h }                             | 30 m/s
            train class X { max spe¦ed 108 km/h }                             | The highest speed allowed
            vehicle L { mass 90 t } train class ¦X { consist 2 x L trailing load 500 t } | mass 680 t
            line L { station A at 12 km station ¦B at 5 km }                  | 7 km from the start of line L
            capacity C { line Co¦ast traffic 9 trains/h Fast }                | 10 km long, with 2 stations
            capacity C { line Coast traffic 9 trains/h Fast method cro¦cco }  | Source:
            capacity C { line Coast traffic 9 trains/h Fast method crocco (separation = 5 km) expect speed.me¦an >= 1 km/h } | : 130 km/h
            """)
    void hoverGivesHelpAndValues(String text, String expected) {
        String whole = Texts.BASE + text;
        String hover = String.join(
                "\n",
                Hovers.at(Texts.open(whole), Texts.cursor(whole)).orElseThrow().paragraphs());
        assertTrue(hover.contains(expected), hover);
    }

    @Test
    void aKeywordThatIsUsedAsANameIsColouredAsOne() {
        String text = "line line { station speed at 0 km speed 80 km/h } // end";
        assertEquals(
                "KEYWORD NAME KEYWORD NAME KEYWORD NUMBER UNIT KEYWORD NUMBER UNIT UNIT UNIT COMMENT",
                Colouring.of(Texts.open(text)).stream()
                        .map(token -> token.role().name())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void theOutlineAndTheFoldsSurviveASyntaxError() {
        Revision file = Texts.open(
                "line A {\n  station P at\n  station Q at 1 km\n\nrun R { // one\n  line A // two\n  flying // three\n}\n");
        assertEquals(
                List.of("line A: [Q]", "run R: []"),
                Outline.of(file).stream()
                        .map(entry -> entry.kind() + " " + entry.name() + ": "
                                + entry.parts().stream()
                                        .map(Outline.Entry::name)
                                        .toList())
                        .toList());
        assertEquals(2, Outline.folds(file).size());
    }

    @Test
    void formattingTouchesOnlyTheSpacesThatAreWrong() {
        String text = "line A {\nstation  P at 0 km // two  spaces\n}";
        List<TextEdit> edits = Formatting.of(Texts.open(text));
        assertEquals("line A {\n  station P at 0 km // two  spaces\n}\n", TextEdit.apply(text, edits));
        assertEquals(3, edits.size());
    }

    @Test
    void whatAStudyLacksIsAProblemOnItsName() {
        String text = Texts.BASE + "run R { train Fast line Coast }";
        Problem problem = Problems.of(Texts.open(text)).get(0);
        assertTrue(problem.is(Code.MISSING_INPUT));
        assertEquals("R", text.substring(problem.offset(), problem.end()));
    }

    private static String fixed(String text) {
        Revision file = Texts.open(text);
        return TextEdit.apply(
                text,
                List.of(QuickFixes.of(file, file.firstError().orElseThrow())
                        .get(0)
                        .edit()));
    }
}

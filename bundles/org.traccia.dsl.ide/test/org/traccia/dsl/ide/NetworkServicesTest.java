package org.traccia.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.TextEdit;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.ide.completion.Completions;

/** The editor's services on layouts, networks and the plain form. */
class NetworkServicesTest {
    /** No name in it is part of another word. */
    private static final String MODEL = """
            train class Unit { mass 400 t length 200 m max speed 72 km/h resistance (20) N/t traction 200 kN deceleration 0.5 m/s2 }

            line Main {
              tracks 2
              station West at 0 km { bay Dock from 0.4 km to 0 km }
              crossover X1 from 2 km to 2.1 km { speed 60 km/h facing }
              station Middle at 5 km {
                loop Side from 4.5 km to 5.5 km towards East { speed 36 km/h }
                platform P1 from 4.9 km to 5.1 km beside Side
              }
              point Fork at 10 km
              station East at 20 km
            }

            line Wider extends Main {
              crossover X1 from 3 km to 3.1 km
              station Middle at 5 km { loop Side from 4 km to 6 km }
            }

            line Branch { point Fork at 0 km station South at 9 km }

            network Flat {
              lines Main, Branch
              signalling moving block { margin 100 m }
              junction Fork { Branch leaves Main towards East on the right length 200 m speed 36 km/h }
              joint Gate at South on track 1
              switch W1 {
                Feed to One
                Feed to Two at 40 km/h
              }
              buffer stop End1
              buffer stop End2
              track Feed from Gate to W1 { length 300 m signal at 250 m towards W1 }
              track One from W1 to End1 { length 400 m station Port at 300 m { platform Q1 from 100 m to 350 m } }
              track Two from W1 to End2 { length 400 m station Port at 300 m }
            }

            network Later extends Flat {
              lines Wider
              junction Fork { flyover }
              joint End2
              track Two from W1 to End2 { length 500 m station Port at 300 m }
            }

            timetable Day on Flat {
              service Local : Unit from West to Port { departs 06:00 via Dock via Q1 at Port stop at Middle on P1 for 1 min }
            }

            occupancy Use { timetable Day network Later at Fork along West, South }
            run Ride { train Unit network Flat from West to Port via Branch via Two at Port stop at Middle on Side for 1 min }

            sweep Speeds {
              study Ride
              vary Flat.Fork.speed over 36 km/h, 72 km/h
              vary Main.Middle.Side.speed over 36 km/h, 72 km/h
            }

            sweep Crossings { study Ride vary Main.X1.speed over 36 km/h, 72 km/h }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Main", "Branch", "Flat", "West", "Middle", "Fork", "South", "Port", "Dock", "Side", "P1", "Q1", "X1",
                "Gate", "W1", "End2", "Feed", "Two"
            })
    void aNameChangesEverywhereFromAnywhere(String name) {
        for (int offset : List.of(MODEL.indexOf(name), MODEL.lastIndexOf(name, MODEL.indexOf("sweep")))) {
            assertEquals(MODEL.replace(name, "\"New name\""), renamed(MODEL, offset, "New name"));
        }
    }

    @Test
    void aLoopOfAnotherStationKeepsItsName() {
        String other = "line Far { station A at 0 km station B at 5 km { bay Side from 4 km to 5 km } }";
        assertEquals(MODEL.replace("Side", "Up") + other, renamed(MODEL + other, MODEL.indexOf("Side"), "Up"));
    }

    @ParameterizedTest
    @CsvSource({
        "South, East",
        "Port, Middle",
        "End1, W1",
        "One, Two",
        "Side, P1",
        "Feed, Main",
        "Side, Fork",
        "Fork, Side"
    })
    void aNameThatWouldMeanSomethingElseIsRefused(String name, String taken) {
        String text = MODEL + "run Other { train Unit line Main via Side }";
        assertThrows(EditRefused.class, () -> renamed(text, text.indexOf(name), taken));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            network N { lines ¦ }                                           | Main Wider Branch
            network N extends ¦                                             | Flat Later
            network N { lines Branch junction ¦ }                           | Fork South
            network N extends Flat { junction Fork { speed 40 ¦ } }         | km/h m/s mph
            network N extends Flat { junction Fork { Branch leaves Main towards E¦ } } | East
            network N extends Flat { track T from End¦ }                    | End1 End2
            network N extends Flat { switch W1 { Feed to ¦ } }              | Feed One Two
            network N extends Flat { switch W1 { Feed to One at 40 ¦ } }    | km/h m/s mph
            timetable T on ¦                                                | Main Wider Branch Flat Later
            run R { network Flat from Po¦ }                                 | Port
            run R { line Main stop at Middle on ¦ }                         | Side P1 track
            run R { line Main via Si¦ }                                     | Side
            occupancy O { timetable Day at Fo¦ }                            | Fork
            sweep S { study Ride vary Flat.Fork.¦ }                         | Flat.Fork.length Flat.Fork.speed
            """)
    void completionOffersWhatIsThere(String addition, String expected) {
        String text = MODEL + addition;
        assertEquals(
                List.of(expected.split(" ")).stream().sorted().toList(),
                Completions.at(Texts.open(text), Texts.cursor(text)).stream()
                        .map(ContentAssistEntry::getLabel)
                        .sorted()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            loop Side     | joins the line at both ends
            facing        | leave its usual track
            leaves        | The branch starts at the junction
            flyover       | cross no other track
            switch W1     | Lists its moves
            buffer stop   | The end of a track
            via Dock      | by which the way must lead
            along         | graphic timetable
            Side for      | 1000 m long
            Later at      | 2 lines, 1 junction and 3 plain tracks
            Two at Port   | 0.4 km long, with 1 station
            """)
    void hoverExplainsAWordOrAName(String at, String expected) {
        String hover = String.join(
                "\n",
                Hovers.at(Texts.open(MODEL), MODEL.indexOf(at) + 1)
                        .orElseThrow()
                        .paragraphs());
        assertTrue(hover.contains(expected), hover);
    }

    @Test
    void formattingRestoresTheIndentsAndTheSpaces() {
        assertEquals(List.of(), Problems.of(Texts.open(MODEL)));
        String untidy = MODEL.replaceAll("(?m)^ +", "").replace(" ", "  ");
        StringBuilder text = new StringBuilder(untidy);
        List<TextEdit> edits = Formatting.of(Texts.open(untidy));
        for (int i = edits.size() - 1; i >= 0; i--) {
            TextEdit edit = edits.get(i);
            text.replace(edit.offset(), edit.offset() + edit.length(), edit.text());
        }
        assertEquals(MODEL, text.toString());
    }

    /** A word is dropped, doubled or swapped for another, as happens while typing. */
    @Test
    void everyServiceCopesWithASlip() {
        Random random = new Random(13);
        for (int i = 0; i < Integer.getInteger("traccia.slips", 40); i++) {
            List<String> words = new ArrayList<>(List.of(MODEL.split(" ")));
            int at = random.nextInt(words.size());
            String word = words.get(at);
            List<String> alike = words.stream()
                    .filter(other -> !word.isEmpty()
                            && !other.isEmpty()
                            && Character.getType(other.charAt(0)) == Character.getType(word.charAt(0)))
                    .toList();
            words.set(
                    at,
                    i % 4 == 0 || alike.isEmpty()
                            ? ""
                            : i % 4 == 1 ? word + " " + word : alike.get(random.nextInt(alike.size())));
            String text = String.join(" ", words);
            int cursor = String.join(" ", words.subList(0, at + 1)).length();
            Revision file = Texts.open(text);
            Problems.of(file)
                    .forEach(problem -> assertTrue(
                            problem.offset() + problem.length() <= text.length()
                                    && !problem.message().contains("null"),
                            problem + text));
            Completions.at(file, cursor);
            Hovers.at(file, cursor);
            Outline.of(file);
            Colouring.of(file);
            Formatting.of(file);
        }
    }

    private static String renamed(String text, int offset, String name) {
        return Navigation.rename(Texts.open(text), offset, name).files().get(0).after();
    }
}

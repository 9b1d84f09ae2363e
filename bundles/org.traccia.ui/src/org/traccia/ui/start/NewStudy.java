package org.traccia.ui.start;

import java.util.List;
import java.util.stream.Collectors;
import org.traccia.core.text.Numbers;
import org.traccia.dsl.syntax.Literals;

/** The text of a first model. */
record NewStudy(String from, String to, double kilometres, List<Question> questions) {
    /** What the model is to answer. Its text may name the last station. */
    enum Question {
        CAPACITY("How many trains fit", """
                capacity Today {
                  line Main
                  traffic 40 trains/day Regional stopping for 1 min, 20 trains/day Freight // assumed
                  maintenance 3 h // assumed
                }
                """),
        TRACKS("How many tracks the last station needs", """
                filling Platforms {
                  station %s on Main
                  arrivals poisson 60 trains/day // assumed
                  dwell 20 min // assumed
                  risk 5 %% // assumed
                }
                """),
        ENERGY("How much energy a train uses", """
                energy RegionalTrip {
                  train Regional
                  line Main
                  stop everywhere for 1 min // assumed
                }
                """);

        private final String label;
        private final String text;

        Question(String label, String text) {
            this.label = label;
            this.text = text;
        }

        String label() {
            return label;
        }
    }

    String text() {
        return """
                title %s

                import library

                supply Overhead { voltage 3 kV DC } // assumed

                line Main {
                  station %s at 0 km { tracks 4 } // tracks assumed
                  station %s at %s km { tracks 2 } // tracks assumed

                  tracks 2 // assumed
                  speed 140 km/h // assumed
                  supply Overhead
                  signalling fixed block { aspects 3 sighting 200 m setup 6 s release 4 s } // assumed
                  blocks every 2000 m // assumed
                }

                train class Regional {
                  consist E464 // assumed
                  trailing load 250 t // assumed
                  length 150 m // assumed
                  resistance CoachingStock
                  deceleration 0.6 m/s2 // assumed
                }

                train class Freight {
                  consist E652 // assumed
                  trailing load 1000 t // assumed
                  length 500 m // assumed
                  max speed 100 km/h // assumed
                  resistance FreightStock
                  deceleration 0.3 m/s2 // assumed
                }
                """.formatted(
                                Literals.quote(from + " to " + to),
                                Literals.writeName(from),
                                Literals.writeName(to),
                                Numbers.plain(kilometres))
                + questions.stream()
                        .map(question -> "\n" + question.text.formatted(Literals.writeName(to)))
                        .collect(Collectors.joining());
    }
}

package org.traccia.dsl.ide;

import java.nio.file.Path;
import org.traccia.analysis.StudyCatalogue;
import org.traccia.dsl.files.RailFiles;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.resource.Workspace;

/** Models for the tests, in which ¦ marks the cursor. */
public final class Texts {
    public static final RailFiles FILES = new RailFiles(new StudyCatalogue());
    public static final Path EXAMPLES = Path.of(System.getProperty("traccia.root"), "examples");
    public static final String BASE = """
            train class Goods { commercial speed 70 km/h }
            train class Fast { commercial speed 130 km/h }
            line Coast { station Porto at 0 km halt Faro at 4 km station "San Remo" at 10 km }
            line Hills { station Monte at 0 km station Colle at 8 km }
            """;

    private Texts() {}

    public static Revision open(String text) {
        return FILES.open(EXAMPLES.resolve("unsaved.rail"), text.replace("¦", ""), Workspace.NONE);
    }

    public static int cursor(String text) {
        return text.indexOf('¦');
    }
}

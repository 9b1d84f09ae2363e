package org.traccia.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.traccia.ui.tests.User.untilANoticeSays;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(User.class)
class EncodingTest {
    private static final String LINE = "line Coast {\r\n  station Porto at 0 km\r\n  station Città at 9 km\r\n}\r\n";
    private static final String WESTERN = "windows-1252";

    @Test
    void aFileIsSavedInTheEncodingThatItCameIn(@TempDir Path outside) throws IOException {
        for (String encoding : List.of(WESTERN, "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            for (String mark : encoding.equals(WESTERN)
                    ? List.of("")
                    : encoding.contains("32") ? List.of("\uFEFF") : List.of("", "\uFEFF")) {
                String name = encoding + mark.length() + ".rail";
                byte[] content = (mark + LINE).getBytes(encoding);
                for (OpenFile file : List.of(
                        OpenFile.of(name, content), OpenFile.outside(Files.write(outside.resolve(name), content)))) {
                    assertEquals(LINE, file.text(), name);
                    file.type("Porto", "Però");
                    assertArrayEquals((mark + LINE.replace("Porto", "Però")).getBytes(encoding), file.saved(), name);
                }
            }
        }
    }

    @Test
    void aLetterThatTheEncodingLacksMakesItUtf8AndTheUserIsTold() throws IOException {
        OpenFile file = OpenFile.of("line.rail", LINE.getBytes(WESTERN));
        file.type("Porto", "Łódź");
        assertArrayEquals(LINE.replace("Porto", "Łódź").getBytes(StandardCharsets.UTF_8), file.saved());
        untilANoticeSays("line.rail is now in UTF-8, because windows-1252 has no Ł.");
        file.type("Łódź", "Però");
        assertArrayEquals(LINE.replace("Porto", "Però").getBytes(StandardCharsets.UTF_8), file.saved());
    }

    @Test
    void aFileThatIsConvertedElsewhereIsReadAndSavedInItsNewEncoding() throws IOException {
        OpenFile file = OpenFile.of("line.rail", LINE.getBytes(WESTERN));
        file.type("Porto", "Però");
        file.changeOnDisk(LINE.replace("9 km", "8 km").getBytes(StandardCharsets.UTF_16LE));
        String both = LINE.replace("9 km", "8 km").replace("Porto", "Però");
        file.untilItIs(both);
        assertArrayEquals(both.getBytes(StandardCharsets.UTF_16LE), file.saved());
    }

    @Test
    void bytesThatAreNoTextAreKeptInACopy() throws IOException {
        // The à is UTF-8, and the ò is not.
        byte[] damaged = LINE.replace("à", "Ã\u00A0").replace("Porto", "Però").getBytes(WESTERN);
        OpenFile file = OpenFile.of("line.rail", damaged);
        file.type("9 km", "8 km");
        file.saved();
        untilANoticeSays("There is a copy in line.rail.original.");
        assertArrayEquals(damaged, Files.readAllBytes(file.path().resolveSibling("line.rail.original")));
    }
}

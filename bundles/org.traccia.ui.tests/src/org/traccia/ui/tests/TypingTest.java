package org.traccia.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.traccia.ui.tests.User.click;
import static org.traccia.ui.tests.User.key;
import static org.traccia.ui.tests.User.page;
import static org.traccia.ui.tests.User.pause;
import static org.traccia.ui.tests.User.rush;
import static org.traccia.ui.tests.User.screenshot;
import static org.traccia.ui.tests.User.see;
import static org.traccia.ui.tests.User.type;
import static org.traccia.ui.tests.User.until;
import static org.traccia.ui.tests.User.visible;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.traccia.ui.start.NewFiles;

/** Every key here comes from the X server. */
@ExtendWith(User.class)
class TypingTest {
    private static final String LINE = "line Coast {\n  station Porto at 0 km\n  station Portofino at 9 km\n}\n";
    private static final String STUDY = LINE + "capacity Use {\n  line Coast to \n}\n";
    /** In ms. Eclipse opens its list after 10, and waits 50 for the content. */
    private static final int THINKING = 150;

    @Test
    void theTutorialsModelStandsAsTypedAtSpeed() throws IOException {
        String model = tutorial();
        OpenFile file = OpenFile.of("typed.rail", "");
        type(model, 10);
        file.untilItIs(model);
    }

    @Test
    void theTutorialsModelStandsAsTypedWithPauses() throws IOException {
        String model = tutorial();
        OpenFile file = OpenFile.of("typed.rail", "");
        // There is a pause after the first letter of each word, and before the key that ends it.
        for (String keys : model.split("(?<=\\b\\p{L})|(?<=\\w)\\b")) {
            type(keys, 10);
            pause(THINKING);
            if (keys.matches("(?s).*\\n *\\p{L}")) {
                until("the list of keywords", TypingTest::showsAList);
            }
        }
        file.untilItIs(model);
    }

    @Test
    void aListThatOpenedByItselfLeavesEnterAndTabToTheText() {
        OpenFile file = OpenFile.of("line.rail", STUDY);
        file.putCursorAfter("Coast to ");
        type("Po", 10);
        assertEquals(3, EditorTest.proposals().size());
        screenshot(Path.of("target", "completions.png"));
        type("\nfrom Portof", 10);
        until("one completion", () -> visible(Table.class).anyMatch(table -> table.getItemCount() == 2));
        type("\t// x", 10);
        file.untilItIs(STUDY.replace("to \n", "to Po\n  from Portof // x\n"));
    }

    @Test
    void whatIsChosenInItIsInsertedByEnterOrTab() {
        for (String taking : List.of("Return", "Tab")) {
            OpenFile file = OpenFile.of(taking + ".rail", STUDY);
            file.putCursorAfter("Coast to ");
            type("Po", 10);
            EditorTest.proposals();
            key("Down");
            key("Down");
            rush(taking, " // x");
            file.untilItIs(STUDY.replace("to \n", "to Portofino // x\n"));
        }
    }

    @Test
    void afterAWholeWordTheDownArrowMovesTheCursor() {
        OpenFile file = OpenFile.of("line.rail", STUDY);
        file.putCursorAfter("Coast to ");
        type("Po", 10);
        EditorTest.proposals();
        type("rto", 10);
        until("no list", () -> file.text().contains("to Porto\n") && !showsAList());
        pause(THINKING);
        rush("Down", "\n");
        file.untilItIs(STUDY.replace("to \n", "to Porto\n") + "\n");
    }

    @Test
    void aListThatIsAskedForTakesEnterButInsertsNothingByItself() {
        OpenFile file = OpenFile.of("line.rail", STUDY);
        file.putCursorAfter("Coast to ");
        type("Portof", 10);
        EditorTest.proposals();
        key("ctrl+space");
        until(
                "the one completion",
                () -> visible(Table.class)
                        .anyMatch(table -> table.getItemCount() == 1
                                && table.getItem(0).getText().startsWith("Portofino")));
        assertEquals(STUDY.replace("to \n", "to Portof\n"), file.text());
        key("Return");
        file.untilItIs(STUDY.replace("to \n", "to Portofino\n"));
    }

    @Test
    void inATemplateTabGoesToTheNextFieldAndEnterEndsTheLine() {
        OpenFile file = OpenFile.of("line.rail", LINE);
        file.putCursorAfter("9 km");
        type("\ntunn", 10);
        key("ctrl+space");
        until(
                "the template",
                () -> visible(Table.class)
                        .anyMatch(table -> table.getItemCount() > 0
                                && table.getItem(0).getText().startsWith("tunnel")));
        for (String label : EditorTest.proposals()) {
            if (label.contains("…")) {
                break;
            }
            key("Down");
        }
        key("Return");
        type("Capo\t2\t3\n// x", THINKING);
        file.untilItIs(LINE.replace("9 km", "9 km\n  tunnel Capo from 2 km to 3 km\n  // x"));
    }

    @Test
    void aNewLineKeepsItsIndentationAndNothingIsClosedForTheUser() {
        String text = """
                line "A {" { // }
                  station B at 0 km {
                    tracks 2

                    // (
                  }
                  tracks 1
                }
                title "x
                """;
        OpenFile file = OpenFile.of("line.rail", "");
        type(text.replaceAll("(?m)^ +", ""), 10);
        file.untilItIs(text);
    }

    @Test
    void indentationThatIsTypedStandsWhateverWasOffered() {
        String text = "line A {\n    tracks 1\n tracks 2\n   }\n";
        OpenFile file = OpenFile.of("line.rail", "//\r\n");
        file.putCursorAfter("\n");
        type(text + "\n", 10);
        file.untilItIs("//\r\n" + (text + "\n").replace("\n", "\r\n") + "   ");
    }

    @Test
    void keysTypedWhileARenameOpensAndClosesAllArrive() throws CoreException {
        for (int pace : List.of(THINKING, 40, 0)) {
            String variant = "import \"line" + pace + ".rail\"\nline Next extends Coast { }\n";
            NewFiles.create(
                    NewFiles.project("Test"), "next" + pace + ".rail", variant.getBytes(StandardCharsets.UTF_8));
            OpenFile file = OpenFile.of("line" + pace + ".rail", LINE);
            file.putCursorAfter("line Co");
            type("alt+shift+r", "Riviera\n /* on */", pace);
            file.untilItIs(LINE.replace("Coast", "Riviera /* on */"));
        }
    }

    @Test
    void theKeysOfARenameActOnItsFieldAndNotOnTheText() {
        OpenFile file = OpenFile.of("line.rail", LINE);
        file.putCursorAfter("line Co");
        rush("alt+shift+r", "Lost");
        key("ctrl+d");
        key("Escape");
        key("alt+shift+r");
        key("Home");
        rush("Delete", "T");
        until(
                "the name",
                () -> visible(Text.class).anyMatch(field -> field.getText().equals("Toast")));
        screenshot(Path.of("target", "rename.png"));
        assertEquals(LINE, file.text());
        key("Return");
        file.untilItIs(LINE.replace("Coast", "Toast"));
        key("ctrl+z");
        file.untilItIs(LINE);
    }

    @Test
    void aClickInTheTextEndsARenameAndGivesTheEditorItsKeysBack() {
        OpenFile file = OpenFile.of("line.rail", LINE);
        file.putCursorAfter("line Co");
        rush("alt+shift+r", "Lost");
        until(
                "the name",
                () -> visible(Text.class).anyMatch(field -> field.getText().equals("Lost")));
        click(see(() -> file.editor().getAdapter(Control.class).toDisplay(5, 5)));
        key("ctrl+d");
        file.untilItIs(LINE.replace("line Coast {\n", ""));
    }

    @Test
    void keysTypedRightAfterFormattingDoNotStopIt() {
        OpenFile file = OpenFile.of("line.rail", LINE.replace("  station", "station"));
        file.putCursorAfter("}\n");
        rush("ctrl+shift+f", "// on");
        file.untilItIs(LINE + "// on");
    }

    private static boolean showsAList() {
        return visible(Table.class)
                .anyMatch(
                        table -> table.getShell() != page().getWorkbenchWindow().getShell());
    }

    private static String tutorial() throws IOException {
        return Pattern.compile("```rail\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of(System.getProperty("traccia.root"), "docs", "tutorial.md"))
                        .replace("\r\n", "\n"))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining("\n"));
    }
}

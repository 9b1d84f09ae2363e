package org.traccia.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.traccia.ui.tests.User.act;
import static org.traccia.ui.tests.User.await;
import static org.traccia.ui.tests.User.click;
import static org.traccia.ui.tests.User.drag;
import static org.traccia.ui.tests.User.key;
import static org.traccia.ui.tests.User.page;
import static org.traccia.ui.tests.User.see;
import static org.traccia.ui.tests.User.until;
import static org.traccia.ui.tests.User.untilABannerSays;
import static org.traccia.ui.tests.User.visible;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.views.properties.IPropertySource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.traccia.diagram.Findings;
import org.traccia.diagram.Part;
import org.traccia.ui.line.LineView;
import org.traccia.ui.model.LiveModel;

@ExtendWith(User.class)
class LineDiagramTest {
    private static final String LINE = """
            line Coast {
              station Porto at 0 km // stays
              station Faro at 10 km
              blocks every 5 km
            }
            """;

    @Test
    void aDraggedStationChangesTheTextAndTheCapacityAndUndoRestoresEveryByte() throws IOException {
        OpenFile example = OpenFile.turinModane();
        byte[] original = example.saved();
        String before = example.text();
        double capacity = OpenFile.figure("fs.practical.daily");
        List<Findings.SectionUse> sections = await(
                "the sections",
                () -> Optional.of(OpenFile.canvas().findings().sections()).filter(found -> !found.isEmpty()));

        // The Ramp starts 41.6 km along the line, so this is its km 14.
        Point chiomonte = OpenFile.handle("Chiomonte");
        drag(chiomonte, OpenFile.along(55_600, chiomonte));
        until("the edit", () -> !example.text().equals(before));
        Matcher moved =
                Pattern.compile(" station Chiomonte at ([\\d.]+) km on Ramp").matcher(example.text());
        assertTrue(moved.find());
        assertEquals(14, Double.parseDouble(moved.group(1)), 0.3);
        assertEquals(
                before.replace(" station Chiomonte at 15.079 km", " station Chiomonte at " + moved.group(1) + " km"),
                example.text());
        until(
                "another capacity",
                () -> OpenFile.result()
                        .flatMap(result -> result.figure("fs.practical.daily"))
                        .filter(figure -> figure.measure().value() != capacity)
                        .isPresent());
        until("other sections", () -> !OpenFile.canvas().findings().sections().equals(sections));

        key("ctrl+z");
        until("the undo", () -> example.text().equals(before));
        until("the old capacity", () -> OpenFile.canvas().findings().sections().equals(sections));
        assertArrayEquals(original, example.saved());
    }

    @Test
    void aStationFromThePaletteIsNamedGivenTracksAndDeleted() {
        OpenFile line = OpenFile.of("line.rail", LINE);
        Point track = OpenFile.handle("Porto");
        take("Station");
        click(OpenFile.along(5000, track));
        Text name = await(
                "a field for its name",
                () -> visible(Text.class)
                        .filter(text -> text.getText().equals("Station1"))
                        .findFirst());
        act(() -> name.setText("San Remo"));
        key("Return");
        line.untilItHas("// stays\n  station \"San Remo\" at 5 km\n");

        OpenFile.handle("San Remo");
        act(() -> ((IPropertySource) ((IStructuredSelection) page().getSelection(LineView.ID)).getFirstElement())
                .setPropertyValue("Tracks", "3"));
        line.untilItHas("at 5 km { tracks 3 }");
        until(
                "the Properties view",
                () -> visible(Tree.class)
                        .flatMap(tree -> Stream.of(tree.getItems()))
                        .anyMatch(item -> item.getText(0).equals("Tracks")
                                && item.getText(1).equals("3")));
        key("Delete");
        until("the old text", () -> line.text().equals(LINE));
    }

    @Test
    void aNameThatIsTypedBeforeItsFieldOpensIsKept() {
        OpenFile line = OpenFile.of("line.rail", LINE);
        Point track = OpenFile.handle("Porto");
        take("Station");
        CompletableFuture<Void> typed = new CompletableFuture<>();
        act(() -> LiveModel.of(line.document()).orElseThrow().ask(typed::join));
        click(OpenFile.along(5000, track));
        User.type("Midx\bdle\n", 5);
        typed.complete(null);
        line.untilItIs(LINE.replace("// stays\n", "// stays\n  station Middle at 5 km\n"));
    }

    @Test
    void aNameThatIsBeingTypedOutlastsAChangeToAnImportedFile() {
        OpenFile other = OpenFile.of("other.rail", "line Other { }\n");
        String text = "import \"other.rail\"\n" + LINE;
        OpenFile line = OpenFile.of("line.rail", text);
        click(OpenFile.handle("Faro"));
        User.rush("F2", "Lu");
        Object drawn = User.see(() -> OpenFile.canvas().drawing().orElseThrow());
        act(() -> other.document().set("line Another { }\n"));
        until(
                "a new reading",
                () -> OpenFile.canvas().drawing().filter(next -> next != drawn).isPresent());
        User.type("ce\n", 5);
        line.untilItIs(text.replace("Faro", "Luce"));
    }

    @Test
    void aSignalSplitsABlock() {
        OpenFile line = OpenFile.of("line.rail", LINE);
        Point track = OpenFile.handle("Porto");
        take("Signal");
        click(OpenFile.along(2000, track));
        line.untilItHas("blocks every 5 km from 5 km to 10 km");
        Matcher signal = Pattern.compile("block Block1 from 0 km to (.*) km\n  block Block2 from \\1 km to 5 km")
                .matcher(line.text());
        assertTrue(signal.find(), line.text());
        assertEquals(2, Double.parseDouble(signal.group(1)), 0.03);
    }

    @Test
    void selectionFollowsBothWays() {
        OpenFile line = OpenFile.of("line.rail", LINE);
        click(OpenFile.handle("Faro"));
        until(
                "the statement",
                () -> ((ITextSelection) line.editor().getSelectionProvider().getSelection())
                        .getText()
                        .equals("station Faro at 10 km"));
        line.putCursorAfter("station Por");
        until("the part", () -> OpenFile.canvas().selected().map(Part::label).equals(Optional.of("Porto")));
    }

    @Test
    void theDiagramEditsNothingWhileTheTextHasErrors() {
        OpenFile line = OpenFile.of("line.rail", LINE);
        Point faro = OpenFile.handle("Faro");
        line.type("blocks every", "blocks evry");
        untilABannerSays("last good state");
        drag(faro, OpenFile.along(8000, faro));
        untilABannerSays("cannot be edited");
        assertEquals(LINE.replace("every", "evry"), line.text());
    }

    @Test
    void theDiagramIsExported(@TempDir Path folder) throws IOException {
        OpenFile.of("line.rail", LINE);
        OpenFile.handle("Faro");
        act(() -> OpenFile.canvas().export(folder.resolve("line.svg")));
        act(() -> OpenFile.canvas().export(folder.resolve("line.png")));
        assertTrue(Files.readString(folder.resolve("line.svg")).contains(">Faro</text>"));
        ImageData picture = new ImageLoader().load(folder.resolve("line.png").toString())[0];
        assertEquals(2 * see(() -> OpenFile.canvas().viewport().width()), picture.width);
        assertTrue(IntStream.range(0, picture.height)
                        .map(y -> picture.getPixel(picture.width / 2, y))
                        .distinct()
                        .count()
                > 3);
    }

    private static void take(String tool) {
        click(await(
                "the tool " + tool,
                () -> visible(ToolBar.class)
                        .flatMap(bar -> Stream.of(bar.getItems()))
                        .filter(item -> item.getText().equals(tool))
                        .findFirst()
                        .map(item -> item.getParent()
                                .toDisplay(
                                        item.getBounds().x + item.getBounds().width / 2,
                                        item.getBounds().y + item.getBounds().height / 2))));
    }
}

package org.traccia.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.traccia.ui.tests.User.act;
import static org.traccia.ui.tests.User.await;
import static org.traccia.ui.tests.User.page;
import static org.traccia.ui.tests.User.press;
import static org.traccia.ui.tests.User.see;
import static org.traccia.ui.tests.User.until;
import static org.traccia.ui.tests.User.visible;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.traccia.ui.model.Editing;
import org.traccia.ui.start.ImportWizard;

@ExtendWith(User.class)
class ImportWizardTest {
    /** The lists of the table, the line and the encoding come before those over the columns. */
    private static final int LINE = 1;

    private static final int ENCODING = 2;
    private static final int FIRST_COLUMN = 3;

    @Test
    void thePreviewShowsWhatEachColumnIsReadAsAndTakesOtherChoices(@TempDir Path folder) throws IOException {
        open(Files.writeString(folder.resolve("network.csv"), """
                CODE_LIGNE;V_MAX;V_TER;PKD;PKF;R&D
                999000;140;100;012+480;031+000;x
                998000;60;60;000+000;004+000;y
                999000;90;70;000+650;012+480;z
                """));
        press("Next >");
        untilTheRolesAre("line number", "speed", "unused", "from (km)", "to (km)", "unused");
        assertTrue(see(() -> texts().containsAll(List.of("PKD", "012+480", "R&&D"))));
        assertEquals(
                List.of("998000", "999000"), see(() -> List.of(lists().get(LINE).getItems())));
        choose(LINE, "999000");
        choose(FIRST_COLUMN + 2, "speed (mph)");
        untilTheRolesAre("line number", "unused", "speed (mph)", "from (km)", "to (km)", "unused");
        String model = finish();
        assertTrue(model.contains("speed 70 mph from 0.65 km to 12.48 km"), model);
        assertFalse(model.contains("line \"998000\""), model);
    }

    @Test
    void aRefusalFillsInTheLikeliestChoices(@TempDir Path folder) throws IOException {
        open(Files.write(
                folder.resolve("linia.csv"),
                "Przystanek;Oś\nŁęczyna;10,5\nDąbrówek Śląski;14,25\nŻółwin Mały;22\n".getBytes("windows-1250")));
        press("Finish");
        untilTheRolesAre("station", "chainage (km)");
        assertEquals("windows-1250", see(() -> lists().get(ENCODING).getText()));
        assertTrue(see(() -> texts().contains("Łęczyna")));
        String model = finish();
        assertTrue(model.contains("station \"Dąbrówek Śląski\" at 14.25 km"), model);
    }

    private static void open(Path table) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            ImportWizard wizard = new ImportWizard();
            wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
            new WizardDialog(page().getWorkbenchWindow().getShell(), wizard).open();
        });
        Text sources = await("the wizard", () -> inWizard(Text.class).findFirst());
        act(() -> sources.setText(table.toString()));
    }

    private static String finish() {
        press("Finish");
        until("the model", () -> {
            visible(Button.class)
                    .filter(button -> button.getText().equals("OK"))
                    .findFirst()
                    .ifPresent(button -> button.getShell().close());
            return Editing.in(page().getActiveEditor()).isPresent();
        });
        return OpenFile.inFront().text();
    }

    private static void choose(int list, String item) {
        act(() -> {
            Combo combo = lists().get(list);
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    private static void untilTheRolesAre(String... roles) {
        until(
                "the roles",
                () -> lists().stream().allMatch(Combo::isEnabled)
                        && lists().stream()
                                .skip(FIRST_COLUMN)
                                .map(Combo::getText)
                                .toList()
                                .equals(List.of(roles)));
    }

    private static List<Combo> lists() {
        return inWizard(Combo.class).toList();
    }

    private static List<String> texts() {
        return inWizard(Label.class).map(Label::getText).toList();
    }

    private static <T extends Control> Stream<T> inWizard(Class<T> kind) {
        return visible(kind).filter(control -> control.getShell().getText().equals("Import"));
    }
}

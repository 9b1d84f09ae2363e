package org.traccia.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.traccia.ui.tests.User.act;
import static org.traccia.ui.tests.User.await;
import static org.traccia.ui.tests.User.page;
import static org.traccia.ui.tests.User.press;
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
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.traccia.core.result.StudyResult;
import org.traccia.ui.model.Editing;
import org.traccia.ui.results.ReportJob;
import org.traccia.ui.start.ImportWizard;
import org.traccia.ui.start.NewStudyWizard;

@ExtendWith(User.class)
class ResultsTest {
    @Test
    void theViewShowsTheStudyUnderTheCursorAndFollowsTheTyping() {
        OpenFile example = OpenFile.turinModane();
        example.putCursorAfter("dwell 10 min");
        until(
                "the filling study",
                () -> OpenFile.result().map(StudyResult::name).equals(Optional.of("BussolenoTracks")));
        assertEquals(600, OpenFile.figure("dwell"));
        example.type("dwell 10 min", "dwell 25 min");
        until(
                "the new dwell",
                () -> OpenFile.result()
                        .flatMap(result -> result.figure("dwell"))
                        .filter(dwell -> dwell.measure().value() == 1500)
                        .isPresent());
    }

    @Test
    void aLongStudyShowsItsProgressAndCanBeCancelled() {
        OpenFile example = OpenFile.turinModane();
        example.type("replications 200", "replications 20000");
        until("progress", () -> visible(ProgressBar.class).anyMatch(bar -> bar.getSelection() > 0) && isComputing());
        press("Cancel");
        untilABannerSays("Cancelled.");
        until("the job's end", () -> !isComputing());
        assertEquals(Optional.empty(), see(OpenFile::result));
    }

    @Test
    void aNewStudyComputesAtOnceAndGivesAReport() throws Exception {
        open(new NewStudyWizard());
        Text station = await(
                "the wizard",
                () -> visible(Text.class)
                        .filter(text -> text.getText().equals("East"))
                        .findFirst());
        act(() -> station.setText("100% \"Mare\""));
        press("Finish");
        OpenFile study = OpenFile.inFront();
        until("a result", () -> OpenFile.result().filter(StudyResult::passed).isPresent());
        assertEquals(List.of(), study.problems());

        CompletableFuture<Path> report = new CompletableFuture<>();
        new ReportJob(
                        see(() -> Editing.in(study.editor()).orElseThrow().model()),
                        report::complete,
                        reason -> report.completeExceptionally(new AssertionError(reason)))
                .schedule();
        String results = Files.readString(report.get(1, TimeUnit.MINUTES).resolveSibling("results.json"));
        assertEquals(3, results.split("\"computed\": true", -1).length - 1, results);
    }

    @Test
    void theImportWizardMakesAModelOfATable(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("coast.csv"), "Stazione;Progressiva (km)\nPorto;0\nFaro;12,5\n");
        open(new ImportWizard());
        Text sources = await(
                "the wizard",
                () -> visible(Text.class)
                        .filter(text -> text.getShell().getText().equals("Import"))
                        .findFirst());
        act(() -> sources.setText(table.toString()));
        press("Finish");
        until("the model", () -> {
            visible(Button.class)
                    .filter(button -> button.getText().equals("OK"))
                    .findFirst()
                    .ifPresent(button -> button.getShell().close());
            return Editing.in(page().getActiveEditor()).isPresent();
        });
        assertTrue(
                OpenFile.inFront().text().contains("station Faro at 12.5 km"),
                OpenFile.inFront().text());
        OpenFile.handle("Faro");
    }

    private static void open(IWorkbenchWizard wizard) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
            new WizardDialog(page().getWorkbenchWindow().getShell(), wizard).open();
        });
    }

    private static boolean isComputing() {
        return Stream.of(Job.getJobManager().find(null))
                .anyMatch(job -> job.getName().equals("Study Delays2"));
    }
}

package org.traccia.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.traccia.ui.line.LineView;

/** Sits at the workbench. Each test starts with an empty one, and fails if anything is logged as an error. */
public final class User implements BeforeEachCallback, AfterEachCallback {
    private static final long PATIENCE_MS = 90_000;
    private static final int POLL_MS = 10;
    private static final int BETWEEN_EVENTS_MS = 40;
    private static final List<IStatus> ERRORS = new CopyOnWriteArrayList<>();

    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            ERRORS.add(status);
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        ERRORS.clear();
        Platform.addLogListener(listener);
        act(() -> {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getIntroManager().closeIntro(workbench.getIntroManager().getIntro());
            Shell shell = page().getWorkbenchWindow().getShell();
            shell.setBounds(shell.getDisplay().getBounds());
            shell.forceActive();
            page().setPerspective(
                            workbench.getPerspectiveRegistry().findPerspectiveWithId("org.traccia.ui.perspective"));
            page().showView(LineView.ID);
        });
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        act(() ->
                visible(Shell.class)
                        .filter(shell -> shell != page().getWorkbenchWindow().getShell())
                        .toList()
                        .stream()
                        .filter(shell -> !shell.isDisposed())
                        .forEach(Shell::close));
        act(() -> page().closeAllEditors(false));
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            project.delete(true, true, null);
        }
        Platform.removeLogListener(listener);
        assertEquals(List.of(), ERRORS);
    }

    /** Takes an error off the log that the test has brought about. */
    public static void expectError(String message) {
        assertTrue(ERRORS.removeIf(error -> String.valueOf(error.getException()).contains(message)), message);
    }

    /** For the UI thread. */
    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Looks at something on the UI thread. */
    public static <T> T see(Callable<T> look) {
        FutureTask<T> task = new FutureTask<>(look);
        PlatformUI.getWorkbench().getDisplay().syncExec(task);
        try {
            return task.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new AssertionError(e.getMessage(), e);
        }
    }

    /** Something to do on the UI thread. */
    public interface Deed {
        void run() throws Exception;
    }

    public static void act(Deed deed) {
        see(() -> {
            deed.run();
            return true;
        });
    }

    public static <T> T await(String what, Callable<Optional<T>> look) {
        for (long waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
            Optional<T> found = see(look);
            if (found.isPresent()) {
                return found.get();
            }
            pause(POLL_MS);
        }
        screenshot(Path.of("target", what.replaceAll("\\W+", "-") + ".png"));
        return fail("Waited in vain for " + what);
    }

    public static void until(String what, Callable<Boolean> holds) {
        await(what, () -> Optional.of(holds.call()).filter(Boolean::booleanValue));
    }

    /** The widgets of a kind that can be seen, in any window. For the UI thread. */
    public static <T extends Control> Stream<T> visible(Class<T> kind) {
        return Stream.of(Display.getCurrent().getShells())
                .flatMap(User::within)
                .filter(Control::isVisible)
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    public static void untilABannerSays(String text) {
        until(
                text,
                () -> visible(CLabel.class)
                        .anyMatch(label -> String.valueOf(label.getText()).contains(text)));
    }

    public static void press(String label) {
        Button button = await(
                "the button " + label,
                () -> visible(Button.class)
                        .filter(each -> each.getText().replace("&", "").equals(label) && each.isEnabled())
                        .findFirst());
        click(see(() -> button.toDisplay(button.getSize().x / 2, button.getSize().y / 2)));
    }

    /** Runs a command as its key would. It does not wait, since the command may open a dialog. */
    public static void command(String id) {
        PlatformUI.getWorkbench()
                .getDisplay()
                .asyncExec(() -> SafeRunner.run(() -> page().getWorkbenchWindow()
                        .getService(IHandlerService.class)
                        .executeCommand(id, null)));
    }

    public static void click(Point at) {
        moveTo(at);
        xdotool("click", "1");
    }

    public static void drag(Point from, Point to) {
        moveTo(from);
        xdotool("mousedown", "1");
        moveTo(new Point((from.x + to.x) / 2, to.y));
        moveTo(to);
        xdotool("mouseup", "1");
    }

    /** Takes the X server's name for a key, such as "ctrl+z" or "Return". */
    public static void key(String name) {
        xdotool("key", name);
    }

    /** Presses one key after another, whatever the workbench does meanwhile. A line end is the Enter key. */
    public static void type(String text, int pauseInMs) {
        keys(pauseInMs, keysOf(text));
    }

    /** Like {@link #type}, after other keys and with no time between. */
    public static void rush(String first, String text) {
        type(first, text, 0);
    }

    public static void type(String first, String text, int pauseInMs) {
        keys(pauseInMs, Stream.concat(Stream.of(first), keysOf(text)));
    }

    /** Waits for a notice, and closes it. */
    public static void untilANoticeSays(String text) {
        Label notice = await(
                text,
                () -> visible(Label.class)
                        .filter(label -> label.getText().contains(text))
                        .findFirst());
        act(() -> notice.getShell().close());
    }

    /** The titles of the windows that hold up the workbench. For the UI thread. */
    public static List<String> dialogs() {
        return visible(Shell.class)
                .filter(shell -> (shell.getStyle() & SWT.APPLICATION_MODAL) != 0)
                .map(Shell::getText)
                .distinct()
                .toList();
    }

    public static void screenshot(Path file) {
        act(() -> {
            Display display = Display.getCurrent();
            Image image = new Image(display, display.getBounds().width, display.getBounds().height);
            GC screen = new GC(display);
            screen.copyArea(image, 0, 0);
            screen.dispose();
            ImageLoader writer = new ImageLoader();
            writer.data = new ImageData[] {image.getImageData()};
            writer.save(file.toString(), SWT.IMAGE_PNG);
            image.dispose();
        });
    }

    public static void pause(int milliseconds) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(milliseconds));
    }

    private static Stream<Control> within(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(User::within)
                        : Stream.empty());
    }

    private static Stream<String> keysOf(String text) {
        return text.codePoints().mapToObj(letter -> switch (letter) {
            case '\n' -> "Return";
            case '\t' -> "Tab";
            case '\b' -> "BackSpace";
            default -> "0x" + Integer.toHexString(letter);
        });
    }

    private static void keys(int pauseInMs, Stream<String> names) {
        xdotool(Stream.concat(Stream.of("key", "--delay", Integer.toString(pauseInMs)), names)
                .toArray(String[]::new));
    }

    private static void moveTo(Point at) {
        xdotool("mousemove", Integer.toString(at.x), Integer.toString(at.y));
    }

    /** The events come from the X server, like a user's. Those that SWT posts itself get lost under GTK 3. */
    private static void xdotool(String... arguments) {
        try {
            assertEquals(
                    0,
                    new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments))
                                    .toList())
                            .start()
                            .onExit()
                            .join()
                            .exitValue());
        } catch (IOException e) {
            Assumptions.abort("Mouse and key events need xdotool, on Linux with an X server");
        }
        pause(BETWEEN_EVENTS_MS);
    }
}

package org.traccia.design.sirius;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.PlatformUI;

/** Changes what Sirius holds, by commands of its own stack. */
public final class Sessions {
    static final String STUDY_DIAGRAM = "Studies";

    private Sessions() {}

    /** Runs a change as one step that can be undone. */
    public static void change(EditingDomain domain, String label, Runnable change) {
        Object task = Sirius.type("business.api.helper.task.ICommandTask")
                .implement((proxy, method, arguments) -> switch (method.getName()) {
                    case "execute" -> {
                        change.run();
                        yield null;
                    }
                    case "canExecute", "executeMyselfChildrenTasks" -> true;
                    case "getChildrenTasks" -> List.of();
                    case "getLabel" -> label;
                    default -> method.invoke(label, arguments);
                });
        Sirius command = Sirius.type("tools.api.command.SiriusCommand").create(domain, label);
        command.call("getTasks").call("add", task);
        domain.getCommandStack().execute(command.as(Command.class));
    }

    /** Any thread may ask for it. */
    public static void refreshStudyDiagrams() {
        if (Sirius.isInstalled()
                && PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> Sirius.instance("business.api.session.SessionManager")
                            .call("getSessions")
                            .each()
                            .filter(session -> session.call("isOpen").as(Boolean.class))
                            .forEach(Sessions::refreshStudyDiagrams));
        }
    }

    static Sirius dialects() {
        return Sirius.instance("business.api.dialect.DialectManager");
    }

    static EditingDomain domain(Sirius session) {
        return session.call("getTransactionalEditingDomain").as(EditingDomain.class);
    }

    /** The name that the viewpoint gives a representation's kind. */
    static String kindOf(Sirius representation) {
        return Optional.ofNullable(dialects()
                        .call("getDescription", representation.value())
                        .value())
                .map(description -> new Sirius(description).call("getName").as(String.class))
                .orElse("");
    }

    private static void refreshStudyDiagrams(Sirius session) {
        List<Object> diagrams = dialects()
                .call("getAllLoadedRepresentations", session.value())
                .each()
                .filter(each -> kindOf(each).equals(STUDY_DIAGRAM))
                .map(Sirius::value)
                .toList();
        if (!diagrams.isEmpty()) {
            domain(session)
                    .getCommandStack()
                    .execute(Sirius.type("business.api.dialect.command.RefreshRepresentationsCommand")
                            .create(domain(session), new NullProgressMonitor(), diagrams)
                            .as(Command.class));
        }
    }
}

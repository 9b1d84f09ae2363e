package org.traccia.design.sirius;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.ui.PlatformUI;

/**
 * Holds new nodes back while Sirius 7.4 reloads a file. It would queue their placing, then rebuild its editors, and then fail
 * on the old ones, which leaves the nodes in a heap. So they are made by a second refresh, once the editors are rebuilt.
 */
public final class Reloading {
    private static final Set<ResourceSet> UNDER_WAY = ConcurrentHashMap.newKeySet();

    private Reloading() {}

    /** Takes a file that is being loaded once more. */
    public static void begun(Resource file) {
        ResourceSet set = file.getResourceSet();
        Sessions.of(file).filter(session -> UNDER_WAY.add(set)).ifPresent(session -> awaitEnd(session, set));
    }

    private static void awaitEnd(Sirius session, ResourceSet set) {
        Sirius type = Sirius.type("business.api.session.SessionListener");
        session.call("addListener", type.implement((listener, method, arguments) -> switch (method.getName()) {
            case "notify" -> {
                if (arguments[0].equals(type.constant("REPLACED").value())) {
                    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> end(session, set, listener));
                }
                yield null;
            }
            case "equals" -> listener == arguments[0];
            default -> method.invoke(set, arguments);
        }));
    }

    public static boolean allows(EObject element, EObject diagram) {
        return !UNDER_WAY.contains(element.eResource().getResourceSet())
                || new Sirius(diagram)
                        .call("getOwnedDiagramElements")
                        .each()
                        .anyMatch(view -> view.call("getTarget").value() == element);
    }

    private static void end(Sirius session, ResourceSet set, Object listener) {
        UNDER_WAY.remove(set);
        session.call("removeListener", listener);
        if (!session.call("isOpen").as(Boolean.class)) {
            return;
        }
        List<Object> open = Sessions.openDiagrams()
                .map(editor -> editor.call("getRepresentation").as(EObject.class))
                .filter(diagram -> diagram.eResource().getResourceSet() == set)
                .map(Object.class::cast)
                .toList();
        if (!open.isEmpty()) {
            Sessions.domain(session)
                    .getCommandStack()
                    .execute(Sirius.type("business.api.dialect.command.RefreshRepresentationsCommand")
                            .create(Sessions.domain(session), new NullProgressMonitor(), open)
                            .as(Command.class));
        }
        Following.restartHistory(session);
    }
}

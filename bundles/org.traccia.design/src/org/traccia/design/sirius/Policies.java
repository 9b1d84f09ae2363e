package org.traccia.design.sirius;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.traccia.design.text.SemanticResource;
import org.traccia.ui.Notice;
import org.traccia.ui.files.Copies;

/** Amends the two policies of a session by which Sirius would lose unsaved edits. */
public final class Policies {
    private Policies() {}

    /** Takes a file that has been edited. Sirius sets its own policies when it opens the first editor, which is before that. */
    public static void guard(SemanticResource file) {
        Sessions.of(file).ifPresent(session -> {
            amend(session, "ReloadingPolicy", OnReloading::new);
            amend(session, "SavingPolicy", usual -> new OnSaving(usual, session));
        });
    }

    private static void amend(Sirius session, String policy, Function<Object, InvocationHandler> amended) {
        Object usual = session.call("get" + policy).value();
        if (!Proxy.isProxyClass(usual.getClass())) {
            session.call(
                    "set" + policy,
                    Sirius.type("business.api.session." + policy).implement(amended.apply(usual)));
        }
    }

    /** Leaves a file with unsaved edits to {@link Following}. */
    private record OnReloading(Object usual) implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws ReflectiveOperationException {
            if (method.getName().equals("getActions") && arguments[1] instanceof SemanticResource file) {
                String status = arguments[2].toString();
                if (!status.equals(Following.DISCARDED) && file.unsaved().isPresent()) {
                    return List.of();
                }
                // The edits have been undone or handed on, so there is nothing to ask about.
                arguments[2] = Following.status(
                        switch (status) {
                            case "CONFLICTING_CHANGED" -> "EXTERNAL_CHANGED";
                            case "CONFLICTING_DELETED" -> "DELETED";
                            default -> status;
                        });
            }
            return method.invoke(usual, arguments);
        }
    }

    /** Sirius passes over a read-only file and calls it saved. A write that fails is only logged, and does not stop an exit. */
    private record OnSaving(Object usual, Sirius session) implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws ReflectiveOperationException {
            Object result = method.invoke(usual, arguments);
            if (method.getName().equals("save")) {
                Sessions.files(session).forEach(file -> file.unsaved().ifPresent(text -> rescue(file, text)));
            }
            return result;
        }

        private static void rescue(SemanticResource file, String text) {
            String copy = Copies.keepUnsaved(file.path(), text);
            if (file.inProject().filter(IFile::isReadOnly).isPresent()) {
                Following.handOver(file, file.path(), "it is read-only. " + copy);
                Following.soon();
            } else {
                Notice.warn("The diagrams' edits to " + file.path().getFileName() + " were not saved. " + copy);
            }
        }
    }
}

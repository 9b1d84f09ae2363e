package org.traccia.design.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.traccia.design.Refusals;
import org.traccia.design.sirius.Reloading;
import org.traccia.design.sirius.Sessions;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.files.Problem;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.resource.EncodedText;
import org.traccia.dsl.resource.Imports;
import org.traccia.dsl.resource.Workspace;
import org.traccia.model.rail.Model;
import org.traccia.model.rail.RailFactory;
import org.traccia.model.rail.RailPackage.Literals;
import org.traccia.ui.Studio;

/** A plain copy of a file's model, which carries its text and saves that. */
public final class SemanticResource extends ResourceImpl {
    private EncodedText onDisk = new EncodedText("", StandardCharsets.UTF_8, false);
    private Optional<String> syntaxError = Optional.empty();
    private Optional<Fragments> fragments = Optional.empty();
    private volatile long changes;

    /** Makes one for each .rail file that EMF is asked for. */
    public static final class Factory implements Resource.Factory {
        @Override
        public Resource createResource(URI uri) {
            return new SemanticResource(uri);
        }
    }

    private SemanticResource(URI uri) {
        super(uri);
        eAdapters().add(new EContentAdapter() {
            @Override
            public void notifyChanged(Notification change) {
                super.notifyChanged(change);
                // An unloading resource is emptied first, and then asked for the fragments of what it held.
                if (!change.isTouch()
                        && (change.getNotifier() != SemanticResource.this
                                || change.getFeatureID(Resource.class) == RESOURCE__CONTENTS)) {
                    fragments = getContents().isEmpty() ? fragments : Optional.empty();
                    changes++;
                }
                // Sirius refreshes nothing after an undo, which could leave a long study's later result on show.
                if (change.getFeature() == Literals.MODEL__TEXT) {
                    Sessions.refreshStudyDiagrams();
                }
            }
        });
    }

    public Model model() {
        return (Model) getContents().get(0);
    }

    /** While there is one, the model is the file's last without any, and is not saved. */
    public Optional<String> syntaxError() {
        return syntaxError;
    }

    /**
     * The text of the model as it is now.
     *
     * @throws EditRefused if the model has a change that cannot be put into the text
     */
    public String text() {
        return StrayChanges.writtenInto(
                Studio.language().open(Uris.path(getURI()), model().getText(), Workspace.NONE), model());
    }

    /** Grows with every change of the model. */
    long changes() {
        return changes;
    }

    @Override
    public void load(Map<?, ?> options) throws IOException {
        if (!getURI().equals(Uris.LIBRARY)) {
            super.load(options);
            return;
        }
        try (InputStream library = Imports.openLibrary()) {
            load(library, options);
        }
    }

    /** It works out all the bytes before it opens the file, and leaves a file alone that would not change. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        String text = textToSave();
        if (!text.equals(onDisk.text())) {
            refuseToOverwrite();
            byte[] bytes = bytesOf(text);
            try (OutputStream out = getURIConverter().createOutputStream(getURI())) {
                out.write(bytes);
            }
            onDisk = EncodedText.read(new ByteArrayInputStream(bytes));
            LastGoodText.keep(getURI(), text);
        }
        setModified(false);
    }

    @Override
    public String getURIFragment(EObject element) {
        return fragments(EcoreUtil.getRootContainer(element)).of(element);
    }

    @Override
    public EObject getEObject(String fragment) {
        return getContents().isEmpty()
                ? null
                : fragments(model()).find(fragment).orElse(null);
    }

    /** A model with parts missing would make Sirius drop their nodes, and the layout with them. */
    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        if (changes > 0) {
            Reloading.begun(this);
        }
        onDisk = EncodedText.read(in);
        Revision file = Studio.language().open(Uris.path(getURI()), onDisk.text(), Workspace.NONE);
        syntaxError = Optional.empty();
        if (file.hasSyntaxErrors()) {
            Problem first = file.problems().get(0);
            syntaxError = Optional.of(
                    name() + " has a syntax error on line " + file.lineOf(first.offset()) + ". " + first.message());
            file = LastGoodText.of(getURI()).map(file::withText).orElse(file).readable();
        } else {
            LastGoodText.keep(getURI(), onDisk.text());
        }
        Model model = RailFactory.eINSTANCE.createModel();
        new Merge(model, file, getURI()).link(UnaryOperator.identity());
        getContents().add(model);
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(bytesOf(textToSave()));
    }

    private String textToSave() throws IOException {
        if (syntaxError.isPresent()) {
            if (isUnchanged()) {
                return onDisk.text();
            }
            throw refusal(syntaxError.get() + " Mend it in the text editor first.");
        }
        try {
            return text();
        } catch (EditRefused e) {
            throw refusal(e.getMessage());
        }
    }

    private boolean isUnchanged() {
        try {
            return text().equals(model().getText());
        } catch (EditRefused e) {
            return false;
        }
    }

    private void refuseToOverwrite() throws IOException {
        if (getURIConverter().exists(getURI(), Map.of())) {
            try (InputStream in = Files.newInputStream(Uris.path(getURI()))) {
                if (!EncodedText.read(in).text().equals(onDisk.text())) {
                    throw refusal(
                            "It has been changed elsewhere since the diagrams read it. Close them without saving, and open them again.");
                }
            }
        }
    }

    /** In the file's own encoding, unless that lacks a letter of the new text. */
    private byte[] bytesOf(String text) {
        return onDisk.charset().newEncoder().canEncode(text)
                ? onDisk.encode(text)
                : text.getBytes(StandardCharsets.UTF_8);
    }

    private IOException refusal(String reason) {
        String message = name() + " was not saved. " + reason;
        Refusals.show(message);
        return new IOException(message);
    }

    private String name() {
        return URI.decode(getURI().lastSegment());
    }

    private synchronized Fragments fragments(EObject root) {
        fragments = fragments.filter(known -> known.isOf(root)).or(() -> Optional.of(new Fragments(root)));
        return fragments.orElseThrow();
    }
}

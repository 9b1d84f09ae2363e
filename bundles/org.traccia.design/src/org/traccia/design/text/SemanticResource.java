package org.traccia.design.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.traccia.design.Refusals;
import org.traccia.design.sirius.Following;
import org.traccia.design.sirius.Policies;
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
import org.traccia.ui.files.Encodings;
import org.traccia.ui.files.Merged;

/** A plain copy of a file's model, which carries its text and saves that. */
public final class SemanticResource extends ResourceImpl {
    private static final String IN_DIAGRAMS = "in the diagrams";

    private volatile EncodedText onDisk = new EncodedText("", StandardCharsets.UTF_8, false);
    private Optional<String> syntaxError = Optional.empty();
    private Optional<Fragments> fragments = Optional.empty();
    private volatile long changes;
    private volatile boolean handedOver;
    private Path path;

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
                if (change.getNotifier() == SemanticResource.this && isModified()) {
                    Policies.guard(SemanticResource.this);
                }
            }
        });
    }

    /** Those that are loaded, without the library. */
    public static Stream<SemanticResource> allIn(ResourceSet set) {
        return List.copyOf(set.getResources()).stream()
                .filter(resource -> resource instanceof SemanticResource
                        && !resource.getContents().isEmpty()
                        && !resource.getURI().equals(Uris.LIBRARY))
                .map(SemanticResource.class::cast);
    }

    /** Where it was loaded from. */
    public Path path() {
        return path;
    }

    public Optional<IFile> inProject() {
        return Uris.file(getURI());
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
        return StrayChanges.writtenInto(Studio.language().open(path, model().getText(), Workspace.NONE), model());
    }

    /** The text that the file had when it was last read or saved. */
    public String savedText() {
        return onDisk.text();
    }

    /** The text, if it has edits that are nowhere else. */
    public Optional<String> unsaved() {
        if (handedOver || syntaxError.isPresent() || getContents().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(writableText()).filter(text -> !text.equals(onDisk.text()));
    }

    /** Gives up the unsaved edits. Nothing is saved from here until the file has been loaded again. */
    public Merged.Side handOver() {
        handedOver = true;
        return new Merged.Side(IN_DIAGRAMS, writableText());
    }

    public boolean isHandedOver() {
        return handedOver;
    }

    /** Whether the file has been given another text since it was read. */
    public boolean isBehind() {
        try {
            return !Encodings.read(path).text().equals(onDisk.text());
        } catch (IOException noText) {
            return false;
        }
    }

    Merged mergedWith(String saved) {
        return Merged.of(
                onDisk.text(), new Merged.Side(IN_DIAGRAMS, writableText()), new Merged.Side("on the disk", saved));
    }

    void startsFrom(EncodedText saved) {
        onDisk = saved;
        LastGoodText.keep(getURI(), saved.text());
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
            write(text);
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
        Following.watch();
        path = Uris.path(getURI());
        onDisk = EncodedText.read(in);
        handedOver = false;
        Revision file = Studio.language().open(path, onDisk.text(), Workspace.NONE);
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
        String text = textToSave();
        out.write(Encodings.following(onDisk, text).encode(text));
    }

    private String textToSave() throws IOException {
        if (handedOver) {
            return onDisk.text();
        }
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

    /** Without another tool's changes, if those cannot be put into it. */
    private String writableText() {
        try {
            return text();
        } catch (EditRefused e) {
            return model().getText();
        }
    }

    /** What was saved elsewhere meanwhile stays in the file, and the diagrams get it afterwards. */
    private void write(String text) throws IOException {
        EncodedText found = Files.exists(path) ? Encodings.read(path) : onDisk;
        Merged merged = mergedWith(found.text());
        if (!found.text().equals(onDisk.text())) {
            Following.soon();
        }
        if (merged.clashes()) {
            throw refusal("The same lines have been changed elsewhere since the diagrams read it.");
        }
        EncodedText next = Encodings.forSaving(path, found, merged.text());
        byte[] bytes = next.encode(next.text());
        try (OutputStream out = getURIConverter().createOutputStream(getURI())) {
            out.write(bytes);
        }
        startsFrom(new EncodedText(text, next.charset(), next.marked()));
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

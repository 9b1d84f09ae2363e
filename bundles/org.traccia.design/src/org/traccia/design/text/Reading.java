package org.traccia.design.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.util.ITextRegion;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.Patch;
import org.traccia.dsl.editing.SourceText;
import org.traccia.dsl.files.Problem;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.ide.Problems;
import org.traccia.dsl.resource.Workspace;
import org.traccia.ui.Studio;

/**
 * The language's own reading of the files that Sirius holds. Problems and results come from it, and edits are worked out on it.
 * One serves until any of the files changes.
 */
public final class Reading {

    private final Map<SemanticResource, Long> state;
    private final Map<Path, SemanticResource> resources = new HashMap<>();
    private final Map<Path, Revision> files = new LinkedHashMap<>();
    private final Map<Resource, Fragments> fragments = new HashMap<>();
    private final Map<Path, List<Problem>> problems = new HashMap<>();
    private final Map<Object, Object> memory = new HashMap<>();
    private final Workspace workspace;
    private Optional<String> obstacle = Optional.empty();

    private Reading(Map<SemanticResource, Long> state) {
        this.state = state;
        Map<Path, String> texts = new LinkedHashMap<>();
        for (SemanticResource resource : state.keySet()) {
            resources.put(resource.path(), resource);
            texts.put(resource.path(), textOf(resource));
        }
        workspace = new Workspace() {
            @Override
            public Optional<String> unsaved(Path file) {
                return Optional.ofNullable(texts.get(file));
            }

            @Override
            public List<Path> files() {
                return List.copyOf(texts.keySet());
            }
        };
        texts.entrySet().stream()
                .findFirst()
                .ifPresent(first -> Studio.language()
                        .open(first.getKey(), first.getValue(), workspace)
                        .withWorkspace()
                        .forEach(file -> files.put(file.file(), file)));
    }

    /** Lets something use the reading of an element's files, which is for one thread at a time. */
    public static <T> T of(EObject element, Function<Reading, T> use) {
        ResourceSet set = element.eResource().getResourceSet();
        Map<SemanticResource, Long> state = new LinkedHashMap<>();
        SemanticResource.allIn(set).forEach(resource -> state.put(resource, resource.changes()));
        Holder holder = Holder.of(set);
        synchronized (holder) {
            holder.reading =
                    holder.reading.filter(known -> known.state.equals(state)).or(() -> Optional.of(new Reading(state)));
            return use.apply(holder.reading.orElseThrow());
        }
    }

    /** The element as the language read it. Absent for one that is not in the text. */
    public Optional<EObject> parsed(EObject element) {
        return Optional.ofNullable(element.eResource())
                .flatMap(resource -> Optional.ofNullable(files.get(Uris.path(resource.getURI())))
                        .flatMap(file -> fragments(file).find(resource.getURIFragment(element))));
    }

    /** The element as Sirius holds it. Absent for one of a file that Sirius has not loaded. */
    public Optional<EObject> held(EObject parsed) {
        Revision file = fileOf(parsed);
        return Optional.ofNullable(resources.get(file.file()))
                .map(resource -> resource.getEObject(fragments(file).of(parsed)));
    }

    public Revision fileOf(EObject parsed) {
        return files.values().stream()
                .filter(file -> file.model().eResource() == parsed.eResource())
                .findFirst()
                .orElseThrow();
    }

    /** The files that have no error, and so may be analysed. */
    public List<Revision> soundFiles() {
        return files.values().stream()
                .filter(file -> obstacle.isEmpty()
                        && !file.isLibrary()
                        && file.firstError().isEmpty())
                .toList();
    }

    /** Why there are no results for an element's file, if there are none. */
    public Optional<String> trouble(EObject parsed) {
        Revision file = fileOf(parsed);
        return obstacle.or(() -> file.firstError()
                .map(error ->
                        file.file().getFileName() + " has an error on line " + file.lineOf(error.offset()) + "."));
    }

    /** Those within the text of an element. */
    public List<Problem> problems(EObject parsed) {
        Revision file = fileOf(parsed);
        ITextRegion range = SourceText.rangeOf(parsed);
        return problems.computeIfAbsent(file.file(), path -> Problems.of(file)).stream()
                .filter(problem -> range.contains(problem.offset()))
                .toList();
    }

    /** Works something out once for this state of the files. */
    public <T> T remembered(Object key, Class<T> type, Supplier<T> work) {
        if (!memory.containsKey(key)) {
            memory.put(key, work.get());
        }
        return type.cast(memory.get(key));
    }

    /**
     * Makes an edit in the texts, and in the models that Sirius holds. The caller is within one of Sirius's commands, so undo restores both.
     *
     * @throws EditRefused if it cannot; then nothing has changed
     */
    public void edit(Supplier<Patch> edit) {
        obstacle.ifPresent(reason -> {
            throw new EditRefused(reason + " Nothing can be edited until that is mended.");
        });
        Patch patch = edit.get();
        for (Patch.FileEdits one : patch.files()) {
            if (!resources.containsKey(one.file()) || !Files.isWritable(one.file())) {
                throw new EditRefused(
                        one.file().getFileName() + " is read-only, or is not a part of this modelling project.");
            }
        }
        hold(patch);
    }

    /** Makes the models those of a patch's texts. */
    void hold(Patch patch) {
        Workspace patched = patch.appliedTo(workspace);
        Map<SemanticResource, Revision> edited = new LinkedHashMap<>();
        for (Patch.FileEdits one : patch.files()) {
            Revision after = Studio.language().open(one.file(), one.after(), patched);
            if (after.hasSyntaxErrors()) {
                throw new EditRefused(after.problems().get(0).message());
            }
            edited.put(resources.get(one.file()), after);
        }
        ResourceSet set = state.keySet().iterator().next().getResourceSet();
        List<Merge> merges = edited.entrySet().stream()
                .map(file -> new Merge(
                        file.getKey().model(), file.getValue(), file.getKey().getURI()))
                .toList();
        merges.forEach(merge -> merge.link(proxy -> EcoreUtil.resolve(proxy, set)));
    }

    private String textOf(SemanticResource resource) {
        obstacle = obstacle.or(resource::syntaxError);
        try {
            return resource.text();
        } catch (EditRefused e) {
            obstacle = obstacle.or(() -> Optional.of(e.getMessage()));
            return resource.model().getText();
        }
    }

    private Fragments fragments(Revision file) {
        return fragments.computeIfAbsent(file.model().eResource(), resource -> new Fragments(file.model()));
    }

    /** Keeps the latest reading with the resource set, so that the two go together. */
    private static final class Holder extends AdapterImpl {
        private Optional<Reading> reading = Optional.empty();

        static synchronized Holder of(ResourceSet set) {
            if (EcoreUtil.getExistingAdapter(set, Holder.class) == null) {
                set.eAdapters().add(new Holder());
            }
            return (Holder) EcoreUtil.getExistingAdapter(set, Holder.class);
        }

        @Override
        public boolean isAdapterForType(Object type) {
            return type == Holder.class;
        }
    }
}

package org.traccia.ui.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.traccia.dsl.files.Problem;
import org.traccia.ui.Studio;

/** Shows the problems of an open file: as markers, or as annotations if the file is in no project. */
public final class Markers {
    public static final String TYPE = Studio.ID + ".problem";

    private final ITextFileBuffer buffer;
    private final Optional<IFile> file;
    private Annotation[] annotations = {};
    private boolean clean;

    Markers(ITextFileBuffer buffer) {
        this.buffer = buffer;
        file = Optional.ofNullable(buffer.getLocation()).map(FileBuffers::getWorkspaceFileAtLocation);
    }

    static void put(IFile file, List<Problem> problems, IntUnaryOperator lineOf) {
        try {
            file.getWorkspace()
                    .run(
                            monitor -> {
                                if (file.exists()) {
                                    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                                    for (Problem problem : problems) {
                                        Position place = visible(problem);
                                        file.createMarker(
                                                TYPE,
                                                Map.of(
                                                        IMarker.MESSAGE, problem.message(),
                                                        IMarker.SEVERITY,
                                                                problem.error()
                                                                        ? IMarker.SEVERITY_ERROR
                                                                        : IMarker.SEVERITY_WARNING,
                                                        IMarker.LINE_NUMBER, lineOf.applyAsInt(problem.offset()),
                                                        IMarker.CHAR_START, place.getOffset(),
                                                        IMarker.CHAR_END, place.getOffset() + place.getLength()));
                                    }
                                }
                            },
                            null,
                            IWorkspace.AVOID_UPDATE,
                            null);
        } catch (CoreException e) {
            // No lock is held, so the file may have been deleted or its project closed meanwhile.
            if (file.isAccessible()) {
                Studio.log(e);
            }
        }
    }

    Optional<IFile> file() {
        return file;
    }

    void show(List<Problem> problems, IntUnaryOperator lineOf) {
        if (problems.isEmpty() && clean) {
            return;
        }
        clean = problems.isEmpty();
        if (file.isPresent()) {
            put(file.get(), problems, lineOf);
        } else if (buffer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            Map<Annotation, Position> fresh = new HashMap<>();
            problems.forEach(problem -> fresh.put(
                    new Annotation(
                            "org.eclipse.ui.workbench.texteditor." + (problem.error() ? "error" : "warning"),
                            false,
                            problem.message()),
                    visible(problem)));
            model.replaceAnnotations(annotations, fresh);
            annotations = fresh.keySet().toArray(Annotation[]::new);
        }
    }

    /** Something that is missing is marked on the character before it. */
    private static Position visible(Problem problem) {
        return problem.length() == 0 && problem.offset() > 0
                ? new Position(problem.offset() - 1, 1)
                : new Position(problem.offset(), problem.length());
    }
}

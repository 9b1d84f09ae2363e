package org.traccia.dsl.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.traccia.dsl.Code;
import org.traccia.dsl.files.Problem;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.resource.Workspace;

/** The edits of one step, in one file or in several. */
public record Patch(List<FileEdits> files) {
    /** The edits to a file, and the text that they are for. */
    public record FileEdits(Path file, String before, List<TextEdit> edits) {
        public FileEdits {
            edits = TextEdit.inOrder(edits);
        }

        public String after() {
            return TextEdit.apply(before, edits);
        }
    }

    public static Patch of(Revision file, List<TextEdit> edits) {
        if (file.isLibrary()) {
            throw new EditRefused("The bundled library cannot be changed. Declare your own of the same name.");
        }
        return new Patch(List.of(new FileEdits(file.file(), file.text(), edits)));
    }

    /** The workspace as it would be after this patch. */
    public Workspace appliedTo(Workspace workspace) {
        Workspace patched = workspace;
        for (FileEdits one : files) {
            patched = patched.with(one.file(), one.after());
        }
        return patched;
    }

    /**
     * Tries the patch on copies of some files.
     *
     * @throws EditRefused if one that had no error would have one, or if a line would turn round
     */
    public Patch vetted(List<Revision> affected) {
        for (Revision before : affected) {
            if (!before.isLibrary() && before.firstError().isEmpty()) {
                Workspace patched = appliedTo(before.workspace());
                Revision after = before.files()
                        .open(before.file(), patched.unsaved(before.file()).orElse(before.text()), patched);
                after.firstError().or(() -> newDoubt(before, after)).ifPresent(problem -> {
                    throw new EditRefused("That would leave a problem on line " + after.lineOf(problem.offset())
                            + " of " + after.file().getFileName() + ". " + problem.message());
                });
            }
        }
        return this;
    }

    private static Optional<Problem> newDoubt(Revision before, Revision after) {
        return doubts(after)
                .filter(doubt -> doubts(before).noneMatch(old -> old.message().equals(doubt.message())))
                .findFirst();
    }

    private static Stream<Problem> doubts(Revision revision) {
        return revision.problems().stream().filter(problem -> problem.is(Code.AMBIGUOUS_DIRECTION));
    }
}

package org.traccia.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.FrameworkUtil;
import org.traccia.ui.Studio;

/** A model that comes with the workbench. */
public record Example(String file, String title, byte[] content) {
    private static final String PROJECT = "Examples";
    private static final Pattern TITLE = Pattern.compile("(?m)^title (\".*\")");

    /** The fullest comes first. */
    public static List<Example> all() {
        return Collections.list(
                        FrameworkUtil.getBundle(Example.class).findEntries("examples", "*" + Studio.EXTENSION, false))
                .stream()
                .map(Example::read)
                .sorted(Comparator.comparingInt(example -> -example.content.length))
                .toList();
    }

    /** Copies all the examples into a project, except those that are there, and opens this one. */
    public void open() throws CoreException {
        IProject project = NewFiles.project(PROJECT);
        for (Example example : all()) {
            if (!project.getFile(example.file).exists()) {
                NewFiles.create(project, example.file, example.content);
            }
        }
        NewFiles.show(project.getFile(file));
    }

    private static Example read(URL entry) {
        try (InputStream in = entry.openStream()) {
            byte[] content = in.readAllBytes();
            String file = IPath.forPosix(entry.getPath()).lastSegment();
            Matcher title = TITLE.matcher(new String(content, StandardCharsets.UTF_8));
            return new Example(
                    file, title.find() ? org.traccia.dsl.syntax.Literals.string(title.group(1)) : file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

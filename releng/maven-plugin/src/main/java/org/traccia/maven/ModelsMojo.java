package org.traccia.maven;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.traccia.cli.Embedded;

/** A goal that takes each model of a folder in turn, and fails at the end if any did. */
abstract class ModelsMojo extends AbstractMojo {
    private static final String EXTENSION = ".rail";

    /** The folder of the models. Its subfolders count too. */
    @Parameter(property = "traccia.sourceDirectory", defaultValue = "${project.basedir}/src/main/rail")
    private File sourceDirectory;

    /** The most threads to use, or 0 for one for each core. */
    @Parameter(property = "traccia.threads", defaultValue = "0")
    private int threads;

    /** Does nothing. */
    @Parameter(property = "traccia.skip", defaultValue = "false")
    private boolean skip;

    /** Returns whether all is well with a model. Its studies are absent if it has errors. */
    abstract boolean process(Path model, Optional<List<Embedded.StudyOutline>> studies);

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped.");
            return;
        }
        List<String> failed = new ArrayList<>();
        try {
            for (Path model : models()) {
                getLog().info(relative(model));
                if (!process(model, Embedded.studies(model))) {
                    failed.add(relative(model));
                }
            }
        } catch (IOException | ExecutionException | RuntimeException | OutOfMemoryError e) {
            Optional<String> advice = Embedded.lackOfMemory(e);
            if (advice.isPresent()) {
                throw new MojoFailureException(advice.get());
            }
            throw new MojoExecutionException("The models in " + sourceDirectory + " cannot be read.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MojoExecutionException("Interrupted.", e);
        }
        if (!failed.isEmpty()) {
            throw new MojoFailureException("There are errors or broken expectations in " + String.join(", ", failed)
                    + ". They are listed above.");
        }
    }

    /** Reports on some studies, or on all if none is named, in a folder that has the model's name. */
    boolean report(Path model, List<String> studies, File reports) {
        String name = relative(model);
        Path folder = reports.toPath().resolve(name.substring(0, name.length() - EXTENSION.length()));
        List<String> arguments = new ArrayList<>(List.of("report", model.toString(), "--out=" + folder));
        studies.forEach(study -> arguments.add("--study=" + study));
        if (threads != 0) {
            arguments.add("--threads=" + threads);
        }
        return run(arguments);
    }

    boolean run(List<String> arguments) {
        try (PrintWriter out = new PrintWriter(new LogLines(getLog()::info));
                PrintWriter err = new PrintWriter(new LogLines(this::message))) {
            return Embedded.run(out, err, arguments);
        }
    }

    private void message(String line) {
        if (line.contains(": error: ") || line.startsWith("traccia: ")) {
            getLog().error(line);
        } else if (line.contains(": warning: ")) {
            getLog().warn(line);
        } else {
            getLog().info(line);
        }
    }

    private String relative(Path model) {
        return sourceDirectory.toPath().relativize(model).toString();
    }

    /** A build that finds no model must not pass for one whose expectations hold. */
    private List<Path> models() throws IOException, MojoFailureException {
        List<Path> models = List.of();
        if (sourceDirectory.isDirectory()) {
            try (Stream<Path> files = Files.walk(sourceDirectory.toPath(), FileVisitOption.FOLLOW_LINKS)) {
                models = files.filter(
                                file -> file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION)
                                        && Files.isRegularFile(file))
                        .sorted()
                        .toList();
            }
        }
        if (models.isEmpty()) {
            throw new MojoFailureException("There is no .rail file in " + sourceDirectory + ". Set sourceDirectory.");
        }
        return models;
    }
}

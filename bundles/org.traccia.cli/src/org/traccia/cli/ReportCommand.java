package org.traccia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.traccia.analysis.Analysis;
import org.traccia.analysis.PreparedStudy;
import org.traccia.core.result.Report;
import org.traccia.core.result.StudyResult;
import org.traccia.core.text.Words;
import org.traccia.dsl.files.LoadedFiles;
import org.traccia.dsl.files.Locations;
import org.traccia.generator.ReportFolder;
import org.traccia.model.rail.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Computes studies, prints their main figures, and writes the report. */
@Command(name = "report", description = "Compute the studies of models, and write a report.")
final class ReportCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 1024;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .rail file. Studies in its imports are not run.")
    private List<Path> files;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of("traccia-report");

    @Option(names = "--study", paramLabel = "NAME", description = "Only this study. May be repeated.")
    private List<String> wanted = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most threads to use (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    /** A study, under a name that no other in the report has. */
    private record Job(String name, Path file, Study study) {}

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        if (threads < 1) {
            throw new ParameterException(spec.commandLine(), "--threads must be at least 1.");
        }
        Messages messages = new Messages(spec.commandLine().getErr());
        LoadedFiles loaded = Language.files().load(files);
        messages.print(loaded.diagnostics());
        if (loaded.hasErrors()) {
            messages.err().println("No report was written.");
            return Exit.BAD_INPUT;
        }
        List<Job> jobs = jobs(loaded);
        List<String> names =
                jobs.stream().map(job -> job.study().getName()).distinct().toList();
        for (String name : wanted) {
            if (!names.contains(name)) {
                messages.err()
                        .println("traccia: there is no study '" + name + "'." + Words.didYouMean(name, names)
                                + (names.isEmpty() ? "" : " The studies are: " + String.join(", ", names) + "."));
                return Exit.BAD_INPUT;
            }
        }
        jobs.removeIf(job -> !wanted.isEmpty() && !wanted.contains(job.study().getName()));
        if (jobs.isEmpty()) {
            messages.err()
                    .println(
                            "traccia: there is no study to report on. Add one, such as a 'capacity', a 'run' or a 'simulation'.");
            return Exit.BAD_INPUT;
        }
        try {
            ReportFolder.check(folder);
            return report(loaded, jobs, messages);
        } catch (IOException e) {
            messages.cannotWrite(folder, e);
            messages.err().println("No report was written.");
            return Exit.BAD_INPUT;
        }
    }

    private int report(LoadedFiles loaded, List<Job> jobs, Messages messages)
            throws InterruptedException, ExecutionException, IOException {
        Analysis analysis = new Analysis(Locations::source);
        List<StudyResult> results = compute(jobs, analysis, messages);
        List<String> notes = loaded.models().stream()
                .flatMap(file -> file.model().getNotes().stream())
                .toList();
        ReportFolder.write(
                new Report(title(loaded), notes, analysis.lineSheets(), analysis.trackPlans(), results), folder);
        messages.err().println("Report: " + folder.resolve(ReportFolder.PAGE));
        return results.stream().allMatch(StudyResult::passed) ? Exit.OK : Exit.FAILED;
    }

    private static List<Job> jobs(LoadedFiles loaded) {
        List<Job> jobs = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (LoadedFiles.Loaded file : loaded.models()) {
            for (Study study : file.studies()) {
                String name = study.getName();
                for (int n = 2; !taken.add(name); n++) {
                    name = study.getName() + " (" + n + ")";
                }
                jobs.add(new Job(name, file.file(), study));
            }
        }
        return jobs;
    }

    private List<StudyResult> compute(List<Job> jobs, Analysis analysis, Messages messages)
            throws InterruptedException, ExecutionException {
        ProgressLines progress = new ProgressLines(messages.err());
        try (Workers workers = new Workers(Math.min(threads, MOST_THREADS))) {
            List<Future<StudyResult>> pending = new ArrayList<>();
            for (Job job : jobs) {
                PreparedStudy study = analysis.prepare(job.study(), progress);
                pending.add(workers.submit(() -> study.compute(job.name())));
            }
            Summary summary = new Summary(spec.commandLine().getOut(), messages.err());
            List<StudyResult> results = new ArrayList<>();
            for (int i = 0; i < jobs.size(); i++) {
                results.add(workers.await(pending.get(i)));
                summary.print(
                        results.get(i),
                        jobs.get(i).file(),
                        Locations.source(jobs.get(i).study()));
            }
            return results;
        }
    }

    private static String title(LoadedFiles loaded) {
        return loaded.models().stream()
                .map(file -> Objects.requireNonNullElse(
                        file.model().getTitle(), file.file().getFileName().toString()))
                .collect(Collectors.joining(", "));
    }
}

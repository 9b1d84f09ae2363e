package org.traccia.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A command of ours, written so that it can be pasted into a shell. */
final class ShellCommand {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final Pattern PLAIN = Pattern.compile("[\\w./:+-][\\w./:+=-]*");

    private final List<String> words = new ArrayList<>();

    ShellCommand(String name) {
        words.add(launcher());
        words.add(name);
    }

    void file(Path file) {
        words.add((file.toString().startsWith("-") ? Path.of(".").resolve(file) : file).toString());
    }

    void option(String name, String value) {
        words.addAll(value.startsWith("-") ? List.of(name + "=" + value) : List.of(name, value));
    }

    void flag(String name, boolean set) {
        if (set) {
            words.add(name);
        }
    }

    @Override
    public String toString() {
        return words.stream().map(ShellCommand::quoted).collect(Collectors.joining(" "));
    }

    /** The script as the user called it, which in a checkout is not on the path. */
    private static String launcher() {
        File script = new File(System.getProperty("traccia.launcher", "traccia"));
        boolean onPath = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> script.isAbsolute() && new File(folder).equals(script.getParentFile()));
        return onPath ? script.getName() : script.getPath();
    }

    /** Windows's own shell knows only double quotes. */
    private static String quoted(String word) {
        if (PLAIN.matcher(word).matches()) {
            return word;
        }
        return WINDOWS && word.chars().noneMatch(c -> "\"$`".indexOf(c) >= 0)
                ? '"' + word + '"'
                : "'" + word.replace("'", "'\\''") + "'";
    }
}

package org.traccia.design.sirius;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import javax.imageio.ImageIO;
import org.eclipse.core.runtime.IPath;
import org.traccia.core.result.Chart;
import org.traccia.core.result.StudyResult;
import org.traccia.design.DesignPlugin;
import org.traccia.generator.svg.ChartSvg;
import org.traccia.ui.Studio;
import org.traccia.ui.results.ChartPicture;

/** Gives Sirius charts as picture files. They are drawn when it asks for them, and none is left in the user's project. */
public final class ChartFiles {
    private static final String FOLDER = "/" + DesignPlugin.ID + "/charts/";
    private static final String NONE = "/" + DesignPlugin.ID + "/icons/blank.png";
    private static final int WIDTH = 600;
    private static final int HEIGHT = 350;
    private static final Map<Chart, String> NAMES =
            new com.google.common.collect.MapMaker().weakKeys().makeMap();
    private static final Map<String, File> DRAWN = new ConcurrentHashMap<>();

    private ChartFiles() {}

    /** Of a result's main chart. The same chart has the same path in every run, so that a diagram does not change by being opened. */
    public static String pathOf(Optional<StudyResult> result) {
        return result.flatMap(done -> done.charts().stream().findFirst())
                .map(shown -> FOLDER
                        + NAMES.computeIfAbsent(
                                shown,
                                key -> UUID.nameUUIDFromBytes(ChartSvg.of(key).getBytes(StandardCharsets.UTF_8))
                                        + ".png"))
                .orElse(NONE);
    }

    /** Lets a job draw a result's chart, which Sirius would otherwise ask the UI thread for. */
    public static void drawAhead(StudyResult result) {
        try {
            file(IPath.forPosix(pathOf(Optional.of(result))).lastSegment());
        } catch (UncheckedIOException e) {
            Studio.log(e);
        }
    }

    public static void register() {
        Object ours = Sirius.type("common.tools.api.resource.IFileGetter")
                .implement((proxy, method, arguments) -> switch (method.getName()) {
                    case "getFile" -> isOurs(arguments[0]) ? file(((IPath) arguments[0]).lastSegment()) : null;
                    case "exists" -> Optional.of(true).filter(exists -> isOurs(arguments[0]));
                    default -> method.invoke(FOLDER, arguments);
                });
        Sirius.type("common.tools.api.resource.FileProvider").call("getDefault").call("registerFileGetter", ours);
    }

    private static boolean isOurs(Object path) {
        return ((IPath) path).makeAbsolute().toString().startsWith(FOLDER);
    }

    /** A chart that is not known yet is blank for now. */
    private static File file(String name) {
        Optional<Chart> chart = NAMES.entrySet().stream()
                .filter(entry -> entry.getValue().equals(name))
                .map(Map.Entry::getKey)
                .findFirst();
        return DRAWN.computeIfAbsent(chart.isPresent() || DRAWN.containsKey(name) ? name : NONE, key -> drawn(chart));
    }

    private static File drawn(Optional<Chart> chart) {
        try {
            File file = Files.createTempFile("traccia-chart", ".png").toFile();
            file.deleteOnExit();
            ImageIO.write(picture(chart), "png", file);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All have one size, because a node keeps the size that its first picture gave it. */
    private static BufferedImage picture(Optional<Chart> chart) {
        BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.fillRect(0, 0, WIDTH, HEIGHT);
        chart.ifPresent(shown -> graphics.drawImage(ChartPicture.of(shown, WIDTH, HEIGHT), 0, 0, null));
        graphics.dispose();
        return picture;
    }
}

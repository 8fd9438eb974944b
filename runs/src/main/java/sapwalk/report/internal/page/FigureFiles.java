package sapwalk.report.internal.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.logging.log4j.LogManager;
import sapwalk.internal.AtomicFiles;
import sapwalk.report.internal.draw.Drawing;

/** Draws figures into a folder, on all cores. */
final class FigureFiles {
    static final String FOLDER = "figures";
    static final String NO_FONTS = "The figures are left out, since this Java cannot draw text. Install a full"
            + " JDK, fontconfig and a font (on Debian: openjdk-17-jre fonts-dejavu-core), and give the same command"
            + " again: the finished tables are reused.";

    private FigureFiles() {}

    /** Returns the SVG of each figure by its name; none, with a warning, if this machine cannot draw. */
    static Map<String, byte[]> write(List<Figure> figures, Path resultFolder) {
        if (figures.isEmpty() || !canDraw()) {
            return Map.of();
        }
        Path folder = resultFolder.resolve(FOLDER);
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write " + folder, failure);
        }
        Map<String, byte[]> svgs = new ConcurrentHashMap<>();
        List<Runnable> tasks = new ArrayList<>();
        for (Figure figure : figures) {
            tasks.add(() -> AtomicFiles.write(folder.resolve(figure.name() + ".png"), Drawing.png(figure.chart())));
        }
        for (Figure figure : figures) {
            tasks.add(() -> {
                byte[] svg = Drawing.svg(figure.chart());
                AtomicFiles.write(folder.resolve(figure.name() + ".svg"), svg);
                svgs.put(figure.name(), svg);
            });
        }
        tasks.parallelStream().forEach(Runnable::run);
        return svgs;
    }

    static boolean canDraw() {
        try {
            Drawing.tryFonts();
            return true;
        } catch (LinkageError | InternalError | RuntimeException noFonts) {
            LogManager.getLogger(FigureFiles.class).warn(NO_FONTS);
            return false;
        }
    }
}

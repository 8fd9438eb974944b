package sapwalk.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.logging.log4j.LogManager;
import sapwalk.internal.Threads;
import sapwalk.report.internal.draw.Drawing;

/** Draws figures, on all cores. */
final class FigureFiles {

    static final String NO_FONTS = "The figures are left out, since this Java cannot draw text. Install a full"
            + " JDK, fontconfig and a font (on Debian: openjdk-17-jre fonts-dejavu-core), and give the same command"
            + " again: the finished tables are reused.";

    private FigureFiles() {}

    /** Returns each figure's PNG and SVG by their paths; none, with a warning, if this machine cannot draw. */
    static Map<String, byte[]> draw(List<Figure> figures) {
        Map<String, byte[]> files = new ConcurrentHashMap<>();
        if (!figures.isEmpty() && canDraw()) {
            List<Runnable> tasks = new ArrayList<>();
            figures.forEach(figure -> tasks.add(() -> files.put(figure.file("png"), Drawing.png(figure.chart()))));
            figures.forEach(figure -> tasks.add(() -> files.put(figure.file("svg"), Drawing.svg(figure.chart()))));
            tasks.parallelStream().forEach(Runnable::run);
        }
        return files;
    }

    /** Loads the fonts in the background, where a core may be idle. A failure shows when the figures are drawn. */
    static void prepare() {
        var unused = CompletableFuture.runAsync(
                Drawing::tryFonts,
                task -> Threads.daemons("sapwalk-fonts").newThread(task).start());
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

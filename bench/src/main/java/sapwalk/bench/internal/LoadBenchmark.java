package sapwalk.bench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import sapwalk.network.io.NetworkFiles;

/**
 * The time to load an edge list against its number of links. Rows are in random order, which is the slowest, and
 * there are eight for each node.
 */
public final class LoadBenchmark {
    private static final int ROUNDS = 3;
    private static final int LINKS_PER_NODE = 8;
    private static final int LARGEST = 10_000_000;

    private LoadBenchmark() {}

    public static void main(String[] args) throws IOException {
        System.out.printf(Locale.ROOT, "heap: %,d MB%n", Runtime.getRuntime().maxMemory() >> 20);
        measure("warming up", 1_000_000, "", "links.csv");
        for (int links : new int[] {1_000_000, 2_000_000, 5_000_000, LARGEST}) {
            measure("numbers as ids", links, "", "links.csv");
        }
        measure("gzipped", LARGEST, "", "links.csv.gz");
        measure("text as ids", LARGEST, "product-", "links.csv");
    }

    private static void measure(String title, int links, String idPrefix, String name) throws IOException {
        Path file = Programs.scratch().resolve(name);
        write(file, links, idPrefix);
        double median = Rounds.medianSeconds(ROUNDS, round -> NetworkFiles.read(file));
        Files.delete(file);
        System.out.printf(
                Locale.ROOT, "%s, %,d rows: %.2f s, %.0f ns a row%n", title, links, median, 1e9 * median / links);
    }

    private static void write(Path file, int links, String idPrefix) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int nodes = links / LINKS_PER_NODE;
        try (OutputStream bytes = Files.newOutputStream(file);
                Writer out = new BufferedWriter(new OutputStreamWriter(
                        file.toString().endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes, UTF_8))) {
            out.write("source,target,sign\n");
            for (int row = 0; row < links; row++) {
                out.write(idPrefix + random.nextInt(nodes) + "," + idPrefix + random.nextInt(nodes)
                        + (random.nextInt(5) == 0 ? ",-1\n" : ",1\n"));
            }
        }
    }
}

package sapwalk.fit.internal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import sapwalk.BadInputException;
import sapwalk.fit.internal.receipts.Reading;
import sapwalk.fit.internal.receipts.Sources;
import sapwalk.internal.Checksums;
import sapwalk.params.LoadedExtension;
import sapwalk.params.Parameters;
import sapwalk.results.internal.Identity;

/**
 * All that decides a fit.
 *
 * @param ordered whether the lines of a basket are in the order of purchase, unless that is to be tested
 * @param segments their number, unless it is to be chosen
 * @param extensions for the fitted scenario, and so for its checks
 */
public record Request(
        Sources sources, Optional<Boolean> ordered, OptionalInt segments, long seed, List<LoadedExtension> extensions) {
    private static final int MOST_SEGMENTS = 256;

    public Request {
        if (segments.orElse(1) < 1 || segments.orElse(1) > MOST_SEGMENTS) {
            throw new BadInputException(
                    "--segments must be from 1 to " + MOST_SEGMENTS + ", not " + segments.orElseThrow() + ".");
        }
        if (sources.minPurchases() < 1) {
            throw new BadInputException("--min-purchases must be 1 or more, not " + sources.minPurchases() + ".");
        }
    }

    /** Has the options that differ from their defaults, with each file standing as its checksum. */
    public Identity identity() {
        Map<String, String> settings = new TreeMap<>(Map.of("command", "fit"));
        Map<String, String> checksums = new TreeMap<>();
        Map<String, Path> files = new TreeMap<>();
        sources.receipts()
                .forEach(file -> files.put("RECEIPTS" + (files.isEmpty() ? "" : " " + (files.size() + 1)), file));
        sources.test().ifPresent(file -> files.put("--test", file));
        sources.products().ifPresent(file -> files.put("--products", file));
        files.forEach((option, file) -> settings.put(
                option, "/sha256/" + checksums.computeIfAbsent(file.toString(), name -> Checksums.ofFile(file))));

        Reading reading = sources.reading();
        Map<String, Optional<?>> options = Map.ofEntries(
                Map.entry("--ordered", ordered),
                Map.entry("--segments", segments.stream().boxed().findFirst()),
                Map.entry("--seed", unless(seed, 1L)),
                Map.entry("--min-purchases", unless(sources.minPurchases(), 1)),
                Map.entry("--leave-out", unless(sources.leaveOut(), List.of())),
                Map.entry("--keep", unless(sources.keep(), List.of())),
                Map.entry("--layout", reading.layout()),
                Map.entry("--column", unless(reading.columns(), Map.of()).map(TreeMap::new)),
                Map.entry("--separator", unless(reading.separator(), Reading.BY_CONTENT.separator())),
                Map.entry("--header", reading.header()),
                Map.entry("--sheet", unless(String.join("/", reading.sheets()), "")),
                Map.entry("--encoding", reading.encoding()));
        options.forEach((option, given) -> given.ifPresent(value -> settings.put(option, value.toString())));
        return new Identity(settings, checksums)
                .withCodeOf(Parameters.defaults().withExtensions(extensions));
    }

    private static <T> Optional<T> unless(T value, T usual) {
        return value.equals(usual) ? Optional.empty() : Optional.of(value);
    }
}

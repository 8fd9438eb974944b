package sapwalk.fit.internal.uncertainty;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sapwalk.model.SapModel;
import sapwalk.params.FileKeys;
import sapwalk.params.Parameters;
import sapwalk.results.internal.CsvReader;
import sapwalk.table.internal.text.Words;

/** Says in sentences what an answer about a shop rests on. */
public final class Grounds {

    private static final int MOST_NAMED = 3;

    private Grounds() {}

    /** Returns the verdict, if the shop was fitted, and what the intervals of an answer allow for. */
    public static String ofFit(Parameters scenario) {
        Optional<String> verdict = verdict(scenario).map(text -> "The fit's verdict on this shop: " + text + ". ");
        if (FitDraws.canBeDrawn(scenario)) {
            return verdict.orElse("") + "Ranges and ± are 95% intervals. They allow for the limited number of receipts,"
                    + " but not for faults of the model or of its assumptions.";
        }
        String noise = "Ranges and ± are 95% intervals for the noise of simulation alone.";
        return verdict.map(text -> text + noise + " They leave out the uncertainty of the fit, which is often several"
                        + " times as large. A new fit includes it, through products.uncertaintyFile.")
                .orElse(noise);
    }

    /** A fit of any release has its verdict in a table beside the network file. */
    private static Optional<String> verdict(Parameters scenario) {
        Optional<Path> summary = scenario.get(FileKeys.FILE)
                .filter(links -> links.endsWith("links.csv"))
                .map(links -> links.resolveSibling("fit-summary.csv"))
                .filter(Files::isRegularFile);
        List<String> verdicts = new ArrayList<>();
        summary.ifPresent(file -> CsvReader.forEachRow(file, (columns, cells) -> {
            if (columns.contains("verdict") && cells.length == columns.size()) {
                verdicts.add(cells[columns.indexOf("verdict")]);
            }
        }));
        return verdicts.stream().findFirst();
    }

    /** Returns whom those who switch from a product are taken to switch to, or that they cannot. */
    public static String switching(SapModel model, int product) {
        String name = model.network().label(product);
        List<String> likeliest = model.replacements(product).keySet().stream()
                .map(model.network()::label)
                .toList();
        if (likeliest.isEmpty()) {
            return "Nobody can switch from " + name + ", since the shop has no replacement for it.";
        }
        int others = likeliest.size() - MOST_NAMED;
        return "Those who switch from " + name + " are taken to choose "
                + String.join(" or ", likeliest.subList(0, Math.min(MOST_NAMED, likeliest.size())))
                + (others > 0 ? ", or less often " + Words.count(others, "other product") + "." : ".");
    }
}

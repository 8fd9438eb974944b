package sapwalk.fit.internal.command;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sapwalk.BadInputException;
import sapwalk.cli.internal.options.ResultOptions;
import sapwalk.commands.internal.ExtensionOption;
import sapwalk.fit.internal.output.FitAnalysis;
import sapwalk.fit.internal.output.Request;
import sapwalk.fit.internal.receipts.Layout;
import sapwalk.fit.internal.receipts.Reading;
import sapwalk.fit.internal.receipts.Role;
import sapwalk.fit.internal.receipts.Sources;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.text.Words;

/** {@code sapwalk fit}. */
@Command(
        name = "fit",
        description = "Learn a shop's segments, links and stopping from receipts, and test it on held-out baskets.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  sapwalk fit params/simulated-receipts.csv --out results/shop",
            "  sapwalk fit lines.csv.gz --products products.csv --min-purchases 100",
            "  sapwalk fit till.xlsx --column basket=Till --column basket=Slip --column product=PLU"
        })
public final class FitCommand implements Runnable {

    @Parameters(
            paramLabel = "RECEIPTS",
            arity = "1..*",
            description = "Tables with a row for each purchase or for each basket. Several files are one shop.")
    private List<Path> receipts = new ArrayList<>();

    @Option(names = "--products", paramLabel = "FILE", description = "A table of names, categories and prices.")
    private @Nullable Path products;

    @Option(names = "--test", paramLabel = "RECEIPTS", description = "Test on these. Default: a random fifth.")
    private @Nullable Path test;

    @Option(
            names = "--min-purchases",
            paramLabel = "N",
            description = "Leave out products in fewer baskets. Default: 1.")
    private int minPurchases = 1;

    @Option(names = "--leave-out", paramLabel = "ID", description = "Leave out this product; may be repeated.")
    private List<String> leaveOut = new ArrayList<>();

    @Option(
            names = "--keep",
            paramLabel = "ID",
            description = "Keep what looks like a placeholder or a fee; may be repeated.")
    private List<String> keep = new ArrayList<>();

    @Option(names = "--segments", paramLabel = "K", description = "Their number. Default: chosen, up to 32.")
    private @Nullable Integer segments;

    @Option(
            names = "--ordered",
            negatable = true,
            description = "Whether lines are in the order of purchase. Default: tested.")
    private @Nullable Boolean ordered;

    @Option(names = "--layout", paramLabel = "LAYOUT", description = "lines, baskets or matrix. Default: by content.")
    private @Nullable String layout;

    @Option(
            names = "--column",
            paramLabel = "ROLE=NAME",
            description =
                    "The column of the basket, product, name, category, price, total, quantity or date, by name or"
                            + " number, or none; may be repeated. A basket may have several.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--header", negatable = true, description = "Whether there is a header. Default: by content.")
    private @Nullable Boolean header;

    @Option(names = "--separator", paramLabel = "S", description = "comma, semicolon, tab, bar or spaces.")
    private String separator = "auto";

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "A workbook's sheet, by name or number; may be repeated.")
    private List<String> sheets = new ArrayList<>();

    @Option(names = "--encoding", paramLabel = "NAME", description = "Where it is not Unicode or Windows-1252.")
    private @Nullable String encoding;

    @Option(names = "--seed", paramLabel = "S", description = "Fixes the split and the search. Default: 1.")
    private long seed = 1;

    @Mixin
    private ExtensionOption extension = new ExtensionOption();

    @Mixin
    private ResultOptions result = new ResultOptions();

    @Override
    public void run() {

        Request request = new Request(
                new Sources(
                        receipts,
                        Optional.ofNullable(test),
                        Optional.ofNullable(products),
                        reading(),
                        minPurchases,
                        leaveOut,
                        keep),
                Optional.ofNullable(ordered),
                segments == null ? OptionalInt.empty() : OptionalInt.of(segments),
                seed,
                extension.load());
        result.run(new FitAnalysis(request), "Fitting", receipts.get(0));
    }

    private Reading reading() {
        Map<Role, List<String>> chosen = new EnumMap<>(Role.class);
        for (String column : columns) {
            String[] parts = column.split("=", 2);
            Role role = choice("--column", parts[0], Role.values());
            if (parts.length < 2 || (role != Role.BASKET && chosen.containsKey(role))) {
                throw new BadInputException(
                        "give --column one column for the " + role.word() + ", as in " + role.word() + "=NAME.");
            }
            chosen.computeIfAbsent(role, first -> new ArrayList<>()).add(parts[1]);
        }
        Optional<Layout> shape = Optional.ofNullable(layout).map(word -> choice("--layout", word, Layout.values()));
        if (!chosen.isEmpty() && shape.orElse(Layout.LINES) != Layout.LINES) {
            throw new BadInputException("--column is for --layout lines. Remove one of the two.");
        }
        return new Reading(
                shape,
                chosen,
                choice("--separator", separator, Separator.values()),
                Optional.ofNullable(header),
                sheets,
                Optional.ofNullable(encoding).map(FitCommand::charset));
    }

    private static <E extends Enum<E>> E choice(String option, String given, E[] values) {
        List<String> words = Stream.of(values)
                .map(value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        int index = words.indexOf(given.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new BadInputException(
                    option + " takes " + String.join(", ", words) + ", not " + Words.quote(given) + ".");
        }
        return values[index];
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException(
                    "--encoding takes a name such as windows-1251 or Shift_JIS, not " + Words.quote(name) + ".",
                    unknown);
        }
    }
}

package sapwalk.fit.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.fit.internal.replace.ReplacementFinder;
import sapwalk.fit.internal.replace.ReplacementFinder.Replacement;
import sapwalk.fit.internal.shop.Shop;
import sapwalk.fit.internal.uncertainty.FittedErrors;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.SpreadsheetText;
import sapwalk.params.LoadedExtension;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.job.ResultStore;
import sapwalk.table.internal.text.Words;

/** Writes a fitted shop as a parameter file, with its network and its products beside it. */
final class ScenarioFiles {
    static final ResultFile SCENARIO = ResultFile.of("scenario.yaml", "The fitted shop, which every command takes")
            .usedAs(ResultFile.Use.EDITABLE);
    static final ResultFile LINKS = ResultFile.table("links", "The complements and substitutes");
    static final ResultFile PRODUCTS = ResultFile.table(
                    "products", "The products, whose prices and costs you may correct")
            .usedAs(ResultFile.Use.EDITABLE);
    static final ResultFile REPLACEMENTS = ResultFile.table(
                    "replacements", "What users take instead, which you may correct")
            .usedAs(ResultFile.Use.EDITABLE);
    static final ResultFile UNCERTAINTY = ResultFile.of("uncertainty.json", "How far the shop's numbers could be off");
    static final List<ResultFile> ALL = List.of(SCENARIO, LINKS, PRODUCTS, REPLACEMENTS, UNCERTAINTY);

    private static final MathContext DIGITS = new MathContext(5);
    private static final MathContext GUESS_DIGITS = new MathContext(2);
    private static final MathContext SHARE_DIGITS = new MathContext(7);

    private static final String HEAD = """
            # A shop that sapwalk fitted to receipts. report.html says how far to trust it.
            version: 1
            network:
              file: links.csv
            products:
              file: products.csv
              replacementFile: replacements.csv  # a guess at what users take instead; correct it if you know better
              uncertaintyFile: uncertainty.json  # so that answers say how far to trust them
            observe:
              evolution: false
            walk:
              start: appeal
              preference: weight
              browsing: 1            # so a positive link multiplies a product's appeal by 1 + its weight
              pruningByWeight: true  # a negative link's weight is its chance of ruling out
              substitution: 0.5      # an assumption: receipts do not show what users do when a product is sold out
              priceElasticity: 2     # an assumption: receipts do not show how users react to a change of price
            market:
              users: 100             # a run's length; it matters only once there is stock
            """;

    private static final String SEGMENT = """
                - name: %s
                  share: %s
                  walk:
                    appeal: %s
                    stopByStep: [%s]
            """;

    private ScenarioFiles() {}

    /** Returns the scenario's file, which can be run before the result is published. */
    static Path write(Fit fit, List<LoadedExtension> extensions, ResultStore store) {
        write(
                store,
                LINKS,
                Stream.concat(
                        Stream.of("source,target,weight"),
                        fit.links().stream()
                                .map(link -> text(fit.product(link.source()).id()) + ","
                                        + text(fit.product(link.target()).id()) + "," + number(fit.weight(link)))));
        writeProducts(fit, j -> 1, store);
        write(store, REPLACEMENTS, replacements(fit));
        store.write(
                UNCERTAINTY,
                FittedErrors.of(
                        fit.learnt(),
                        fit.sample().split().training(),
                        fit.ordered(),
                        fit.sample().products())::write);
        List<String> needed = extensions.stream().map(LoadedExtension::name).toList();
        return write(store, SCENARIO, (scenario(fit) + (needed.isEmpty() ? "" : "extensions: " + needed)).lines());
    }

    /** Takes a correction of each product's appeal. */
    static void writeProducts(Fit fit, IntToDoubleFunction appealTimes, ResultStore store) {
        write(store, PRODUCTS, products(fit, j -> fit.shop().products() * appealTimes.applyAsDouble(j)));
    }

    private static String scenario(Fit fit) {
        Shop shop = fit.shop();
        OptionalDouble perDay = fit.sample().usersPerDay();
        String onDays = "  # the baskets of " + Words.count(fit.sample().days(), "trading day") + "\n";
        return HEAD + (perDay.isPresent() ? "  usersPerDay: " + number(perDay.getAsDouble()) + onDays : "")
                + "  segments:\n"
                + IntStream.range(0, shop.segments())
                        .mapToObj(k -> SEGMENT.formatted(
                                Fit.segmentName(k),
                                number(shop.share(k), SHARE_DIGITS),
                                appealColumn(k),
                                Arrays.stream(shop.stopping().chances(k))
                                        .mapToObj(ScenarioFiles::number)
                                        .collect(Collectors.joining(", "))))
                        .collect(Collectors.joining());
    }

    private static String appealColumn(int segment) {
        return "appeal_" + (segment + 1);
    }

    private record Column(String name, Function<Integer, String> cell) {}

    /** Appeal is scaled to a mean of about 1, which is what a product has where no appeal is given. */
    private static Stream<String> products(Fit fit, IntToDoubleFunction scale) {
        Shop shop = fit.shop();
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("id", j -> text(fit.product(j).id())));
        columns.add(new Column("name", j -> text(fit.product(j).name())));
        columns.add(new Column("category", j -> text(fit.product(j).category())));
        columns.add(new Column("price", j -> money(fit.product(j).price())));
        columns.add(new Column("cost", j -> money(fit.product(j).cost())));
        columns.removeIf(column -> IntStream.range(0, shop.products())
                .allMatch(j -> column.cell.apply(j).isEmpty()));
        if (fit.sample().products().stream().anyMatch(product -> product.unitsPerPurchase() != 1)) {
            columns.add(
                    new Column("units_per_purchase", j -> number(fit.product(j).unitsPerPurchase())));
        }
        String appealHeader = IntStream.range(0, shop.segments())
                .mapToObj(ScenarioFiles::appealColumn)
                .collect(Collectors.joining(",", "appeal,", ""));
        // Rare products share their appeal, which is then put into digits once.
        Map<List<Number>, String> shared = new HashMap<>();
        columns.add(new Column(appealHeader, j -> {
            double times = scale.applyAsDouble(j);
            return shop.rows().isRare(j)
                    ? shared.computeIfAbsent(List.of(shop.rows().of(j), times), key -> appeals(shop, j, times))
                    : appeals(shop, j, times);
        }));
        return Stream.concat(
                Stream.of(columns.stream().map(Column::name).collect(Collectors.joining(","))),
                IntStream.range(0, shop.products())
                        .mapToObj(j -> columns.stream()
                                .map(column -> column.cell.apply(j))
                                .collect(Collectors.joining(","))));
    }

    private static String appeals(Shop shop, int product, double times) {
        return DoubleStream.concat(DoubleStream.of(shop.overallAppeal(product)), Arrays.stream(shop.appeal(product)))
                .mapToObj(appeal -> number(times * appeal))
                .collect(Collectors.joining(","));
    }

    /** Names stand beside the ids, for the person who corrects the file. */
    private static Stream<String> replacements(Fit fit) {
        List<Product> products = fit.sample().products();
        ReplacementFinder finder = new ReplacementFinder(
                products, fit.sample().split().training(), fit.shop().links().substitutes());
        boolean named = products.stream().anyMatch(product -> !product.label().equals(product.id()));
        Stream<String> rows =
                IntStream.range(0, products.size()).boxed().flatMap(j -> replacementRows(fit, j, finder.of(j), named));
        return Stream.concat(
                Stream.of("product,replacement,weight" + (named ? ",product_name,replacement_name" : "")), rows);
    }

    /** The model multiplies each weight by the replacement's appeal. The likeliest replacement gets the weight 1. */
    private static Stream<String> replacementRows(Fit fit, int product, List<Replacement> found, boolean named) {
        double appealOfLikeliest = fit.shop().overallAppeal(found.get(0).product());
        return found.stream().map(row -> {
            Product other = fit.product(row.product());
            double weight = row.chance() * appealOfLikeliest / fit.shop().overallAppeal(row.product());
            return text(fit.product(product).id()) + "," + text(other.id()) + "," + number(weight, GUESS_DIGITS)
                    + (named ? "," + text(fit.product(product).label()) + "," + text(other.label()) : "");
        });
    }

    /** An amount with three decimals could be read as one with thousands, so it gets a fourth. */
    private static String money(double amount) {
        if (Double.isNaN(amount)) {
            return "";
        }
        BigDecimal price = BigDecimal.valueOf(amount).stripTrailingZeros();
        return (price.scale() == 3 ? price.setScale(4) : price).toPlainString();
    }

    /** In quotes, an id such as NA, #1 or 7.0 is read back as it is. */
    private static String text(String cell) {
        return cell.isEmpty() ? "" : '"' + SpreadsheetText.protect(cell).replace("\"", "\"\"") + '"';
    }

    private static String number(double value) {
        return number(value, DIGITS);
    }

    private static String number(double value, MathContext digits) {
        return new BigDecimal(value, digits).stripTrailingZeros().toPlainString();
    }

    private static Path write(ResultStore store, ResultFile file, Stream<String> lines) {
        return store.write(
                file,
                path -> AtomicFiles.write(path, out -> {
                    for (String line : (Iterable<String>) lines::iterator) {
                        out.write((line + "\n").getBytes(UTF_8));
                    }
                }));
    }
}

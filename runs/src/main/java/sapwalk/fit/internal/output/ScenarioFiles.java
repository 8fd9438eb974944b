package sapwalk.fit.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.fit.internal.shop.Shop;
import sapwalk.fit.internal.uncertainty.FittedErrors;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.SpreadsheetText;
import sapwalk.params.LoadedExtension;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.job.ResultStore;

/** Writes a fitted shop as a parameter file, with its network and its products beside it. */
final class ScenarioFiles {
    static final ResultFile SCENARIO = ResultFile.of("scenario.yaml", "The fitted shop, which every command takes")
            .usedAs(ResultFile.Use.EDITABLE);
    static final ResultFile LINKS = ResultFile.table("links", "The complements and substitutes");
    static final ResultFile PRODUCTS = ResultFile.table("products", "The products");
    static final ResultFile UNCERTAINTY = ResultFile.of("uncertainty.json", "How far the shop's numbers could be off");
    static final List<ResultFile> ALL = List.of(SCENARIO, LINKS, PRODUCTS, UNCERTAINTY);

    private static final MathContext DIGITS = new MathContext(5);
    private static final MathContext SHARE_DIGITS = new MathContext(7);

    private static final String HEAD = """
            # A shop that sapwalk fitted to receipts. report.html says how far to trust it.
            version: 1
            network:
              file: links.csv
            products:
              file: products.csv
              uncertaintyFile: uncertainty.json  # so that answers say how far to trust them
            observe:
              evolution: false
            walk:
              start: appeal
              preference: weight
              browsing: 1            # so a positive link multiplies a product's appeal by 1 + its weight
              pruningByWeight: true  # a negative link's weight is its chance of ruling out
              substitution: 0.5      # an assumption: receipts do not show what users do when a product is sold out
            market:
              users: 100             # a run's length; it matters only once there is stock
              segments:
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
        write(store, PRODUCTS, products(fit));
        store.write(
                UNCERTAINTY,
                FittedErrors.of(
                        fit.learnt(),
                        fit.sample().split().training(),
                        fit.sample().products())::write);
        List<String> needed = extensions.stream().map(LoadedExtension::name).toList();
        return write(
                store, SCENARIO, (scenario(fit.shop()) + (needed.isEmpty() ? "" : "extensions: " + needed)).lines());
    }

    private static String scenario(Shop shop) {
        return HEAD
                + IntStream.range(0, shop.segments())
                        .mapToObj(k -> SEGMENT.formatted(
                                Fit.segmentName(k),
                                new BigDecimal(shop.share(k))
                                        .round(SHARE_DIGITS)
                                        .toPlainString(),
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

    /** Appeal is scaled to a mean of 1, which is what a product has where no appeal is given. */
    private static Stream<String> products(Fit fit) {
        Shop shop = fit.shop();
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("id", j -> text(fit.product(j).id())));
        columns.add(new Column("name", j -> text(fit.product(j).name())));
        columns.add(new Column("category", j -> text(fit.product(j).category())));
        columns.add(new Column("price", j -> price(fit.product(j))));
        columns.removeIf(column -> IntStream.range(0, shop.products())
                .allMatch(j -> column.cell.apply(j).isEmpty()));
        columns.add(new Column("appeal", j -> number(shop.products() * shop.overallAppeal(j))));
        IntStream.range(0, shop.segments())
                .forEach(k ->
                        columns.add(new Column(appealColumn(k), j -> number(shop.products() * shop.appeal(j)[k]))));
        return Stream.concat(
                Stream.of(columns.stream().map(Column::name).collect(Collectors.joining(","))),
                IntStream.range(0, shop.products())
                        .mapToObj(j -> columns.stream()
                                .map(column -> column.cell.apply(j))
                                .collect(Collectors.joining(","))));
    }

    /** A price with three decimals could be read as one with thousands, so it gets a fourth. */
    private static String price(Product product) {
        if (Double.isNaN(product.price())) {
            return "";
        }
        BigDecimal price = BigDecimal.valueOf(product.price()).stripTrailingZeros();
        return (price.scale() == 3 ? price.setScale(4) : price).toPlainString();
    }

    /** In quotes, an id such as NA, #1 or 7.0 is read back as it is. */
    private static String text(String cell) {
        return cell.isEmpty() ? "" : '"' + SpreadsheetText.protect(cell).replace("\"", "\"\"") + '"';
    }

    private static String number(double value) {
        return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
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

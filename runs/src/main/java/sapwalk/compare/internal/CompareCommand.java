package sapwalk.compare.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sapwalk.BadInputException;
import sapwalk.cli.internal.options.BatchOptions;
import sapwalk.cli.internal.options.ExtendOption;
import sapwalk.cli.internal.options.ResultOptions;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.NodeLookup;
import sapwalk.params.Parameters;
import sapwalk.params.ProductKeys;
import sapwalk.runs.internal.job.Precision;
import sapwalk.table.internal.text.Words;

/** {@code sapwalk compare}. */
@Command(
        name = "compare",
        description = "Ask what happens if: run two scenarios on the same random numbers, and give the changes.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  sapwalk compare params/stock-out.yaml --delist 'Aster phone'",
            "  sapwalk compare results/shop --price 'Birch phone=+10%%'",
            "  sapwalk compare params/stock-out.yaml --with edits.1.stock=100 --precision 2%%",
            "  sapwalk compare params/stock-out.yaml --edit '{product: Dune phone, like: Aster phone}'",
            "  sapwalk compare today.yaml planned.yaml"
        })
public final class CompareCommand implements Runnable {
    /** A comma before three digits may stand for thousands, and so is not taken. */
    private static final Pattern PRICE = Pattern.compile(
            "(?<product>.+)=\\s*(?<sign>[+-])?(?<number>\\d+(\\.\\d+|,\\d\\d?)?)\\s*(?<percent>%)?\\s*");

    @CommandLine.Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "OTHER",
            description = "The second scenario. Default: the first, changed by the next four options.")
    private @Nullable Path other;

    @Option(names = "--delist", paramLabel = "ID", description = "A product, by id or name, that the second lacks.")
    private List<String> delisted = new ArrayList<>();

    @Option(
            names = "--price",
            paramLabel = "ID=PRICE",
            description = "A product's price in the second, such as 3.50, +10%% or -5%%.")
    private List<String> prices = new ArrayList<>();

    @Option(names = "--with", paramLabel = "KEY=VALUE", description = "Set a parameter in the second alone.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--edit", paramLabel = "EDIT", description = "Add to the second's edits. All four may be repeated.")
    private List<String> edits = new ArrayList<>();

    @Option(
            names = "--precision",
            paramLabel = "P",
            description = "Simulate on until the 95%% interval of the main change is within ±P of it, such as 1%%.")
    private @Nullable String precision;

    @Mixin
    private BatchOptions scenario = new BatchOptions();

    @Mixin
    private ExtendOption extend = new ExtendOption();

    @Mixin
    private ResultOptions result = new ResultOptions();

    @Override
    public void run() {

        Parameters before = scenario.parameters();
        ScenarioPair changed =
                ScenarioPair.of(before, changed(other == null ? before : scenario.read(Optional.of(other))));
        Scenario read = Scenario.of(changed.before());
        ScenarioPair pair = new ScenarioPair(changed.before(), withProductOptions(changed.after(), read));
        CompareAnalysis analysis = new CompareAnalysis(
                pair,
                read,
                Optional.ofNullable(precision).map(text -> Precision.beyond(before, Precision.parse(text))));
        result.run(analysis, "Comparing", scenario.input(), extend.extending(precision));
    }

    private Parameters changed(Parameters second) {
        Parameters changed = second;
        for (String assignment : assignments) {
            changed = changed.withAssignment(assignment);
        }
        if (changed.get(ProductKeys.EDITS).size()
                < second.get(ProductKeys.EDITS).size()) {
            LogManager.getLogger(CompareCommand.class)
                    .warn("--with edits replaces the scenario's own edits. To add one to them, use --edit.");
        }
        for (String edit : edits) {
            changed = changed.withEdit(edit);
        }
        return changed;
    }

    private Parameters withProductOptions(Parameters second, Scenario read) {
        if (delisted.isEmpty() && prices.isEmpty()) {
            return second;
        }
        Scenario shop = read.with(second);
        SignedNetwork network = shop.network(0);
        Parameters changed = second;
        for (String product : delisted) {
            String id = network.id(NodeLookup.requireByIdOrName(network, product, "--delist"));
            changed = changed.withEdit(Map.of("product", id, "stock", 0));
        }
        for (String price : prices) {
            changed = changed.withEdit(priceEdit(price, shop, network));
        }
        return changed;
    }

    private static Map<String, Object> priceEdit(String option, Scenario shop, SignedNetwork network) {
        Matcher parts = PRICE.matcher(option);
        if (!parts.matches() || (parts.group("sign") == null) != (parts.group("percent") == null)) {
            throw new BadInputException(
                    "--price takes a product with its new price, as in 'Tea=3.50', or with a change, as in 'Tea=+10%' or 'Tea=-10%'. It cannot read "
                            + Words.quote(option) + ".");
        }
        int product =
                NodeLookup.requireByIdOrName(network, parts.group("product").strip(), "--price");
        BigDecimal number = new BigDecimal(parts.group("number").replace(',', '.'));
        if (parts.group("percent") == null) {
            if (Double.isNaN(shop.products(network).price(product))) {
                throw new BadInputException(
                        "--price gives " + Words.quote(network.label(product))
                                + " a new price, but it has no old one to compare with. Give the change instead, such as +10%.");
            }
            return Map.of("product", network.id(product), "price", number.doubleValue());
        }
        BigDecimal factor =
                BigDecimal.ONE.add((parts.group("sign").equals("-") ? number.negate() : number).movePointLeft(2));
        if (factor.signum() < 0) {
            throw new BadInputException(
                    "--price cannot lower a price by more than 100%, as " + Words.quote(option) + " would.");
        }
        return Map.of("product", network.id(product), "priceTimes", factor.doubleValue());
    }
}

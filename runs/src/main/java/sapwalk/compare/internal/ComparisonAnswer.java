package sapwalk.compare.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.fit.internal.uncertainty.Assumption;
import sapwalk.fit.internal.uncertainty.FitError;
import sapwalk.fit.internal.uncertainty.Grounds;
import sapwalk.model.SapModel;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.number.Rate;
import sapwalk.report.internal.page.Document;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.results.internal.ResultFile;
import sapwalk.table.internal.text.Words;

/** Words a finished comparison: the answer in a sentence, what it rests on, the totals, and then the details. */
final class ComparisonAnswer {
    /** The measures that are shown, in their order. */
    private static final List<Map.Entry<String, String>> TITLES = List.of(
            Map.entry("revenue", "Revenue"),
            Map.entry("profit", "Profit"),
            Map.entry("purchases", "Purchases"),
            Map.entry("lost", "Lost sales"),
            Map.entry("substituted", "Switches"));

    private static final int MOST_SWITCHED_FROM = 3;

    private final Results results;
    private final PairedShops shops;
    private final Parameters scenario;
    private final Document document;
    private final Rate rate;
    private final Map<String, Row> totals;

    /** Revenue, and profit if it is known. Without prices, purchases. */
    private final List<String> mainMeasures;

    ComparisonAnswer(Results results, PairedShops shops, Document document) {
        this.results = results;
        this.shops = shops;
        this.document = document;
        scenario = shops.pair().before();
        rate = Rate.of(scenario).equals(Rate.of(shops.pair().after())) ? Rate.of(scenario) : Rate.PER_USER;
        totals = rows(results, CompareTables.TOTALS).stream()
                .collect(Collectors.toMap(row -> row.text("measure"), row -> row));
        mainMeasures = occurs("revenue")
                ? Stream.of("revenue", "profit").filter(this::occurs).toList()
                : List.of("purchases");
    }

    static List<Row> rows(Results results, ResultFile file) {
        return results.has(file.table()) ? results.rows(file.table()) : List.of();
    }

    static Interval change(Row row) {
        return Interval.of(row, "change");
    }

    void write(Optional<ComparisonPrecision> precision) {
        document.paragraph(opening());
        precision.flatMap(this::shortfall).ifPresent(document::warning);
        document.heading("What this rests on").paragraph(Grounds.ofFit(scenario));
        Stream.of(Assumption.values()).forEach(this::assumption);
        limits();
        totals();
        new ComparisonDetails(results, rate, occurs("revenue"), document).write();
    }

    private Row total(String measure) {
        return requireNonNull(totals.get(measure));
    }

    private boolean occurs(String measure) {
        return totals.containsKey(measure)
                && Math.abs(total(measure).number("before"))
                                + Math.abs(total(measure).number("after"))
                        > 0;
    }

    private String opening() {
        if (shops.pair().differingKeys().isEmpty()) {
            return "Nothing changes, since the two scenarios are the same.";
        }
        String text = ChangeWording.of(shops) + ", "
                + effect(mainMeasures.get(0)) + (shops.ignoresAPrice() ? ", if no user reacts to the price." : ".")
                + (occurs("profit") ? " P" + effect("profit").substring(1) + "." : "");
        boolean unseen = totals.values().stream()
                .noneMatch(row -> Math.abs(row.number("change")) > 0 || row.number("change_se") > 0);
        return unseen
                ? text
                        + " The totals were the same in every run, so any effect is too rare to have been seen. More runs"
                        + " would narrow the range."
                : text;
    }

    private String effect(String measure) {
        String clause = rate.clause(measure, change(total(measure)));
        String doubts = Stream.of(Assumption.values())
                .filter(assumption -> changesSign(measure, assumption))
                .map(Assumption::subject)
                .collect(Collectors.joining(" and on "));
        return doubts.isEmpty()
                ? clause
                : measure + " may rise or fall, depending on " + doubts + ". On the scenario's assumptions, " + clause;
    }

    /** Tells whether the change is clear at some value of the assumption, and points the other way at another. */
    private boolean changesSign(String measure, Assumption assumption) {
        List<Interval> changes = lowGivenAndHigh(measure, assumption);
        return changes.stream()
                .filter(Interval::excludesZero)
                .anyMatch(clear -> changes.stream().anyMatch(other -> other.value() * clear.value() < 0));
    }

    /** Returns just the given change where the assumption was not varied. */
    private List<Interval> lowGivenAndHigh(String measure, Assumption assumption) {
        List<Interval> changes = rows(results, CompareTables.atValuesOf(assumption)).stream()
                .filter(row -> row.text("measure").equals(measure))
                .map(ComparisonAnswer::change)
                .collect(Collectors.toCollection(ArrayList::new));
        changes.add(changes.size() / 2, change(total(measure)));
        return changes;
    }

    /** Says why a precision was not reached, if the fit is the reason. */
    private Optional<String> shortfall(ComparisonPrecision precision) {
        Row main = total(mainMeasures.get(0));
        double allowed = precision.allowedReach(main.number("before"), main.number("change"));
        double ofFit = FitError.INTERVAL_FACTOR * Interval.number(main, CompareTables.FIT_ERROR);
        if (!(ofFit > allowed * ComparisonPrecision.MOST_OF_FIT)) {
            return Optional.empty();
        }
        return Optional.of(
                "The precision that was asked for needs more receipts, and more runs would not help. It would"
                        + " take about "
                        + Numbers.plain(Math.ceil(Math.pow(ofFit / allowed / ComparisonPrecision.MOST_OF_FIT, 2)))
                        + " times as many.");
    }

    private void assumption(Assumption assumption) {
        List<Row> tried = rows(results, CompareTables.atValuesOf(assumption));
        if (tried.isEmpty()) {
            return;
        }
        String text = assumption.explain(scenario);
        if (assumption == Assumption.SUBSTITUTION) {
            SapModel model = shops.before().scenario().model(shops.before().network(), 0);
            text += shops.changedRows()
                    .filter(row -> shops.isInBoth(row) && shops.priceRatio(row) >= 1)
                    .limit(MOST_SWITCHED_FROM)
                    .mapToObj(product -> " " + Grounds.switching(model, product))
                    .collect(Collectors.joining());
            if (tried.stream()
                    .noneMatch(row -> row.text("measure").equals("substituted")
                            && row.number("before") + row.number("after") > 0)) {
                document.paragraph(text + " No user switched, so the assumption has no effect on this answer.");
                return;
            }
        }
        List<String> values = assumption.tried().stream()
                .map(value -> "At " + Numbers.exact(value))
                .toList();
        document.paragraph(text)
                .table(
                        List.of("Change " + rate.words(), values.get(0), "As assumed", values.get(1)),
                        shownTotals()
                                .filter(title -> document.isDetailed() || mainMeasures.contains(title.getKey()))
                                .map(title -> Stream.concat(
                                                Stream.of(title.getValue()),
                                                lowGivenAndHigh(title.getKey(), assumption).stream()
                                                        .map(change ->
                                                                rate.of(change).signed()))
                                        .toList())
                                .toList());
    }

    /** Says what the model leaves out that bears on this question. */
    private void limits() {

        if (shops.ignoresAPrice() && document.isDetailed()) {
            document.warning(CompareAnalysis.NO_REACTION);
        }
        if (shops.reactsTo(factor -> factor < 1)) {
            document.paragraph("A lower price only draws purchases from other products. It brings no new users into the"
                    + " shop, so a real cut may do better.");
        }
        int users = shops.after().users();
        boolean runsOut = Stream.of(shops.before(), shops.after())
                .flatMapToInt(side -> IntStream.of(side.products().initialStock()))
                .anyMatch(stock -> stock > 0 && stock < users);
        if (runsOut
                && scenario.get(MarketKeys.USERS_PER_DAY)
                        .filter(daily -> Math.abs(daily - users) >= 1)
                        .isPresent()) {
            document.warning("The stock has to last for a run of " + Words.count(users, "user") + ". If it is a day's"
                    + " stock, add --set market.users=" + Math.round(rate.users()) + ".");
        }
    }

    private Stream<Map.Entry<String, String>> shownTotals() {
        return TITLES.stream()
                .filter(title -> occurs(title.getKey()) || title.getKey().equals("purchases"));
    }

    private void totals() {
        document.heading("Totals " + rate.words());
        if (occurs("lost") || occurs("substituted")) {
            document.paragraph("A user who finds a product missing or too dear either switches to another, or the sale"
                    + " is lost.");
        }
        document.table(
                List.of("", "Before", "After", "Change", ""),
                shownTotals()
                        .map(title -> ComparisonDetails.cells(title.getValue(), total(title.getKey()), rate))
                        .toList());
    }
}

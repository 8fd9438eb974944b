package sapwalk.advice.internal.output;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Advice;
import sapwalk.advice.internal.problem.Objective;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Strategy;
import sapwalk.fit.internal.uncertainty.Assumption;
import sapwalk.fit.internal.uncertainty.Grounds;
import sapwalk.model.SapModel;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.network.internal.NodeLookup;
import sapwalk.params.WalkKeys;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.number.Rate;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Figure;
import sapwalk.results.Results;
import sapwalk.results.Row;

/** Words the tables of finished advice: the answer, then what it rests on, and then the details. */
final class AdviceReport {
    private static final int MOST_NAMED = 4;
    private static final int MOST_ROWS_IN_TERMINAL = 20;
    private static final int LONGEST_LABEL = 40;
    private static final String MORE_EFFORT = " A higher --effort can detect smaller gains.";

    private final Problem problem;
    private final Action action;
    private final Results results;
    private final String measure;
    private final Rate rate;
    private final Row summary;
    private final List<Row> advised;

    /** Empty unless the advice is to delist, and users may switch. */
    private final List<Row> bySubstitution;

    AdviceReport(Problem problem, Results results) {
        this.problem = problem;
        this.results = results;
        action = problem.question().action();
        measure = problem.question().objective().word();
        rate = Rate.of(problem.parameters());
        summary = results.rows(AdviceTables.SUMMARY.table()).get(0);
        advised = steps(Strategy.ADVICE);
        bySubstitution = action == Action.DELIST && Assumption.SUBSTITUTION.isMadeBy(problem.parameters())
                ? results.rows(AdviceTables.BY_SUBSTITUTION.table())
                : List.of();
    }

    void addTo(Document document) {
        document.title("Advice")
                .paragraph(
                        advised.isEmpty()
                                ? "No edit helps beyond the noise, so none is advised." + MORE_EFFORT
                                : answer());
        if (!advised.isEmpty()) {
            ending().ifPresent(document::paragraph);
        }
        if (action == Action.DELIST) {
            addDelistings(document);
        } else {
            String edit = action == Action.ADD_POSITIVE ? "Add a positive link" : "Remove the negative link";
            document.table(
                    List.of("Rank", edit, "Change so far", "Relative change"),
                    advised.stream()
                            .map(row -> line(row.text("rank"), edit(row), row))
                            .toList());
        }
        document.paragraph("Amounts are " + counted() + " " + rate.words() + ". The changes were measured on "
                        + Numbers.plain(summary.number("users")) + " simulated users who had no part in the choice.")
                .heading("What this rests on");
        assumptions().forEach(document::paragraph);
        if (action == Action.DELIST) {
            new WorthSection(results.rows(AdviceTables.WORTH.table()), measure, rate).addTo(document);
        }
        addStrategies(document);
    }

    private String answer() {
        Interval gain = Interval.of(advised.get(advised.size() - 1), "gain");
        List<String> edits = advised.stream().map(this::edit).toList();
        String many = edits.size() == 1 ? "" : edits.size() + " ";
        String links = edits.size() == 1 ? "link " + edits.get(0) : "links below";
        String change = switch (action) {
            case DELIST ->
                "Without " + (edits.size() <= MOST_NAMED ? listed(edits) : "the " + edits.size() + " products below");
            case ADD_POSITIVE ->
                "With the " + many + "new " + links + ", of weight "
                        + Numbers.plain(problem.question().weight());
            case REMOVE_NEGATIVE -> "Without the " + many + "negative " + links;
        };
        boolean signDepends =
                gain.excludesZero() && bySubstitution.stream().anyMatch(row -> row.number("gain") * gain.value() < 0);
        return change + ", " + counted() + rate.clause(measure, gain).substring(measure.length())
                + (signDepends
                        ? ", but it may go either way, depending on " + Assumption.SUBSTITUTION.subject() + ". "
                        : ". ")
                + level();
    }

    private String level() {
        Interval before = rate.of(Interval.of(summary, "before", (long) summary.number("runs")));
        return (problem.question().objective() == Objective.PURCHASES
                        ? "As things are, they come to "
                        : "As things are, it comes to ")
                + before.rounded(before.value()) + " " + rate.words() + ".";
    }

    /** Says why the advice is shorter than the budget, if it is. */
    private Optional<String> ending() {
        String stop = ", so the advice stops at " + advised.size() + " of "
                + problem.question().budget() + ".";
        return switch (Advice.Ending.valueOf(summary.text("ending").toUpperCase(Locale.ROOT))) {
            case BUDGET_SPENT -> Optional.empty();
            case NO_CANDIDATES_LEFT -> Optional.of("No candidate is left" + stop);
            case NOTHING_HELPS -> Optional.of("No further edit helps beyond the noise" + stop + MORE_EFFORT);
        };
    }

    /** Returns words such as "revenue" or "purchases of Tea and Jam". */
    private String counted() {
        List<String> targets =
                Arrays.stream(problem.targets()).mapToObj(this::product).toList();
        String named = targets.size() <= MOST_NAMED ? listed(targets) : "the " + targets.size() + " targets";
        String joint = problem.question().objective() == Objective.PURCHASES ? " of " : " from ";
        return measure + (targets.isEmpty() ? "" : joint + named);
    }

    private static String listed(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    private void addDelistings(Document document) {
        List<Row> worths = results.rows(AdviceTables.WORTH.table());
        WorthSection section = new WorthSection(worths, measure, rate);
        SapModel model = problem.model(problem.network());
        List<List<String>> rows = new ArrayList<>();
        for (Row step : advised.subList(
                0, Math.min(advised.size(), document.isDetailed() ? Integer.MAX_VALUE : MOST_ROWS_IN_TERMINAL))) {
            int product = node(step.text("source"));
            List<String> cells = new ArrayList<>(List.of(product(product)));
            cells.addAll(section.cells(worths.get(product)));
            cells.add(rate.of(Interval.of(step, "gain")).signed());
            cells.add(likeliestReplacement(model, product));
            rows.add(cells);
        }
        document.table(List.of("Delist", "Sells", "Worth alone", "Change so far", "Likeliest switch"), rows);
        if (rows.size() < advised.size()) {
            document.paragraph("advice.csv has all " + advised.size() + " products.");
        }
    }

    private String likeliestReplacement(SapModel model, int product) {
        return model.replacements(product).keySet().stream()
                .map(problem.network()::id)
                .filter(id ->
                        advised.stream().noneMatch(step -> step.text("source").equals(id)))
                .map(id -> product(node(id)))
                .findFirst()
                .orElse("none");
    }

    private List<String> assumptions() {
        List<String> paragraphs = new ArrayList<>(List.of(Grounds.ofFit(problem.parameters())));
        if (action == Action.DELIST) {
            paragraphs.add(switching());
        }
        if (action == Action.DELIST
                && Interval.of(advised.get(advised.size() - 1), "gain").low() > 0) {
            paragraphs.add(
                    "Delisting gains here because users are taken to buy things that bring more. Check that they would: products.replacementFile says what they switch to.");
        }
        if (action == Action.DELIST && problem.usersPerRun() > 1) {
            paragraphs.add(
                    "These users affect each other, as through limited stock, so whole markets were simulated without"
                            + " each product. The other products keep their stock, and may sell out sooner.");
        }
        if (action == Action.ADD_POSITIVE) {
            paragraphs.add(weight());
        }

        return paragraphs;
    }

    private String switching() {
        if (bySubstitution.isEmpty()) {
            return "Users do not notice that a product is missing, and choose another as if it had never been there. To have"
                    + " some of them buy nothing instead, set walk.substitution.";
        }
        SapModel model = problem.model(problem.network());
        if (advised.stream()
                .allMatch(step -> model.replacements(node(step.text("source"))).isEmpty())) {
            return "Nobody can switch, since these products have no replacement, no substitute and no other product in their"
                    + " category. So walk.substitution has no effect.";
        }
        return Assumption.SUBSTITUTION.explain(problem.parameters()) + " "
                + bySubstitution.stream()
                        .map(row -> "If " + Numbers.percent(row.number("substitution"), 0)
                                + " switch, the change is about "
                                + signed(rate.of(Interval.ofError(row.number("gain"), row.number("gain_se")))) + ".")
                        .collect(Collectors.joining(" "));
    }

    private static String signed(Interval change) {
        return (change.value() > 0 ? "+" : "") + change.rounded(change.value());
    }

    private String weight() {
        if (SegmentRules.of(problem.parameters())
                .noneMatch(rules -> rules.get(WalkKeys.PREFERENCE) == WalkKeys.Preference.WEIGHT)) {
            return "A new link is taken to draw users as any other does: weights count only with walk.preference: weight.";
        }
        DoubleArrayList weights = new DoubleArrayList();
        problem.network().forEachLink((source, target, weight) -> weights.add(weight));
        double[] positive =
                weights.doubleStream().filter(weight -> weight > 0).sorted().toArray();
        return "The weight of a new link is an assumption, and the gain grows with it. Set it with --weight."
                + (positive.length == 0
                        ? ""
                        : " The median weight of the present positive links is "
                                + Numbers.plain(positive[positive.length / 2]) + ".");
    }

    private void addStrategies(Document document) {
        List<Series> curves = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        for (Strategy strategy : Strategy.values()) {
            List<Row> steps = steps(strategy);
            if (!steps.isEmpty()) {
                String name = strategy == Strategy.MOST_VISITED
                        ? "best sellers"
                        : strategy.word().replace('-', ' ');
                List<Point> points = new ArrayList<>(List.of(Point.at(0, 0)));
                steps.forEach(row -> points.add(Point.at(row.number("rank"), rate.of(Interval.of(row, "gain")))));
                curves.add(new Series(name, Series.Style.JOINED, curves.size(), points));
                // Each strategy is shown at as many edits as were advised, or else at its last.
                Row row = steps.get((advised.isEmpty() ? steps.size() : Math.min(advised.size(), steps.size())) - 1);
                rows.add(line(name, row.text("rank"), row));
            }
        }
        Axis change = Axis.linear("Change in " + measure + " " + rate.words());
        document.heading("Beside simpler ways to choose")
                .paragraph(
                        action == Action.DELIST
                                ? "The worst sellers are the products whose own sales bring least."
                                : "These take pairs with a target first. Among them, they prefer the products that sell best, or those"
                                        + " with most complements, or a random draw.")
                .table(List.of("Strategy", "Edits", "Change", "Relative change"), rows)
                .figure(new Figure(
                        "gain",
                        "The change against the number of edits, with 95% intervals.",
                        new Curves(Axis.whole("Edits"), change, curves)));
    }

    private List<Row> steps(Strategy strategy) {
        return results.rows(AdviceTables.STRATEGIES.table()).stream()
                .filter(row -> row.text("strategy").equals(strategy.word()))
                .toList();
    }

    private List<String> line(String first, String second, Row row) {
        Interval gain = Interval.of(row, "gain");
        double before = summary.number("before");
        return List.of(first, second, rate.of(gain).signed(), before > 0 ? signed(gain.times(100 / before)) + "%" : "");
    }

    private String edit(Row step) {
        String source = product(node(step.text("source")));
        return action == Action.DELIST ? source : source + " - " + product(node(step.text("target")));
    }

    private int node(String id) {
        return problem.network().find(id).orElseThrow();
    }

    /** Returns its name, with its id if other products have that name too. */
    private String product(int node) {
        String label = problem.network().label(node);
        boolean fits = label.codePointCount(0, label.length()) <= LONGEST_LABEL;
        String shown = fits ? label : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 3)) + "...";
        boolean isClear = fits && NodeLookup.named(problem.network(), label).length <= 1;
        return isClear ? shown : shown + " (" + problem.network().id(node) + ")";
    }
}

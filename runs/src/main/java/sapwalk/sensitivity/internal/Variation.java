package sapwalk.sensitivity.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.BadInputException;
import sapwalk.internal.Binary;
import sapwalk.internal.RandomStream;
import sapwalk.measures.Measure;
import sapwalk.measures.Tables;
import sapwalk.params.Key;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.report.internal.page.Inputs;
import sapwalk.results.internal.Identity;
import sapwalk.runs.internal.measure.SummaryRow;
import sapwalk.runs.internal.sums.Books;
import sapwalk.runs.internal.work.Instruments;
import sapwalk.runs.internal.work.Plan;
import sapwalk.runs.internal.work.Programme;

/** The programme of a sensitivity analysis: a small batch at each point of a {@link SobolDesign}. */
public final class Variation implements Programme {
    public static final String INDICES = "sensitivity";
    static final String POINTS = "sensitivity-points";
    static final List<String> MEASURES = List.of("mean_length", "mean_purchases", "mean_revenue", "mean_lost");

    public static final int USUAL_SAMPLES = 256;

    private static final int FEWEST_SAMPLES = 8;
    private static final int MOST_POINTS = 100_000;
    private static final int MOST_KEYS = 100;

    // Many rough points tell more than few exact ones, so these are far below a batch's defaults.
    private static final int USUAL_NETWORKS = 10;
    private static final int USUAL_USERS = 2000;
    private static final int FEWEST_USUAL_RUNS = 4;

    private final Parameters parameters;
    private final List<Range> ranges;
    private final List<Key<?>> keys;
    private final int samples;
    private final SobolDesign design;
    private final Plan plan;

    /** By measure and then its error: a value for each point. */
    private final double[][] found;

    public Variation(Parameters given, List<Range> ranges, int samples) {
        require(given.sweptKeys().isEmpty(), "these parameters sweep " + given.sweptKeys() + ". Add --set sweep=null.");
        require(!ranges.isEmpty() && ranges.size() <= MOST_KEYS, "vary from 1 to " + MOST_KEYS + " keys.");
        require(
                ranges.stream().map(Range::key).distinct().count() == ranges.size(),
                "a key is varied twice. Remove one.");
        int most = MOST_POINTS / (ranges.size() + 2);
        require(
                samples >= FEWEST_SAMPLES && samples <= most,
                "--samples must be from " + FEWEST_SAMPLES + " to " + most + ".");
        parameters = sized(given);
        require(parameters.networks() > 1 || parameters.runs() > 1, "one run cannot tell its own noise. Raise runs.");
        this.ranges = ranges;
        this.samples = samples;
        keys = ranges.stream().<Key<?>>map(range -> range.check(parameters)).toList();
        require(
                (long) parameters.networks() * samples * (keys.size() + 2) <= Integer.MAX_VALUE,
                "lower networks or --samples.");
        design = new SobolDesign(keys.size(), samples, RandomStream.forNetwork(parameters.get(RunKeys.SEED), -1, 0));
        List<Parameters> points = IntStream.range(0, design.points())
                .mapToObj(point -> at(input -> design.coordinate(point, input)))
                .toList();
        points.forEach(Parameters::validate);
        // Making a model for every point would take long, and faults lie at the ends of ranges.
        Plan lowest = Plan.checked(at(input -> 0));
        lowest.with(parameters, List.of(at(input -> Math.nextDown(1.0))), Plan.Detail.MEANS)
                .instruments(0, 0);
        plan = lowest.with(parameters, points, Plan.Detail.MEANS);
        found = new double[2 * MEASURES.size()][design.points()];
    }

    private static Parameters sized(Parameters given) {
        int networks = given.get(RunKeys.NETWORKS).orElse(Math.min(USUAL_NETWORKS, given.networks()));
        long usual = Math.max(FEWEST_USUAL_RUNS, USUAL_USERS / networks / given.get(MarketKeys.USERS));
        return given.with(RunKeys.NETWORKS.name(), networks)
                .with(RunKeys.RUNS.name(), given.get(RunKeys.RUNS).orElse(usual));
    }

    private Parameters at(IntToDoubleFunction coordinate) {
        Parameters point = parameters;
        for (int input = 0; input < keys.size(); input++) {
            point = point.with(
                    keys.get(input).name(), ranges.get(input).at(coordinate.applyAsDouble(input), keys.get(input)));
        }
        return point;
    }

    /** Returns what decides the result. */
    public Identity identity() {
        return Identity.of(parameters).with("--vary", ranges.toString()).with("--samples", String.valueOf(samples));
    }

    public Inputs inputs() {
        return Inputs.of(plan.scenarios());
    }

    List<Range> ranges() {
        return ranges;
    }

    @Override
    public Parameters parameters() {
        return parameters;
    }

    @Override
    public int size() {
        return design.points();
    }

    @Override
    public Parameters point(int point) {
        return plan.point(point);
    }

    @Override
    public List<Measure> measures(int point, Books books) {
        return plan.measures(point, books);
    }

    /** Each point has runs of its own and, unless the study is of a single network, networks of its own. */
    @Override
    public Instruments instruments(int point, int network) {
        int own = point * parameters.networks() + network;
        return plan.instruments(point, parameters.networks() == 1 ? 0 : own, own);
    }

    @Override
    public OptionalLong unitRuns(int workers) {
        return OptionalLong.of(runs(0));
    }

    @Override
    public void finish(int point, List<Measure> measures, Tables tables) {
        SummaryRow summary = new SummaryRow(measures);
        List<String> columns = new ArrayList<>(keys.stream().map(Key::name).toList());
        List<Object> cells =
                new ArrayList<>(keys.stream().map(point(point)::text).toList());
        for (int i = 0; i < found.length; i++) {
            columns.add(MEASURES.get(i / 2) + (i % 2 == 0 ? "" : "_se"));
            found[i][point] = summary.get(columns.get(columns.size() - 1));
            cells.add(found[i][point]);
        }
        tables.open(POINTS, columns.stream().map(name -> name.replace(',', ' ')).collect(Collectors.joining(",")))
                .row(cells.toArray());
        if (point == size() - 1) {
            writeIndices(tables.open(
                    INDICES,
                    "measure,key,first_order,first_order_low,first_order_high,total,total_low,total_high,noise"));
        }
    }

    private void writeIndices(Tables.Table table) {
        for (int measure = 0; measure < MEASURES.size(); measure++) {
            if (Arrays.stream(found[2 * measure]).anyMatch(value -> value > 0)) {
                SobolDesign.Indices indices = design.analyse(found[2 * measure], found[2 * measure + 1]);
                for (int input = 0; input < keys.size(); input++) {
                    SobolDesign.Index first = indices.firstOrder().get(input);
                    SobolDesign.Index total = indices.total().get(input);
                    table.row(
                            MEASURES.get(measure),
                            keys.get(input).name(),
                            first.value(),
                            first.low(),
                            first.high(),
                            total.value(),
                            total.low(),
                            total.high(),
                            indices.noise());
                }
            }
        }
    }

    @Override
    public void save(DataOutput out) throws IOException {
        for (double[] values : found) {
            Binary.writeDoubles(out, values);
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        for (int i = 0; i < found.length; i++) {
            found[i] = Binary.readDoubles(in);
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new BadInputException(otherwise);
        }
    }
}

package sapwalk.sensitivity.internal;

import static java.util.Objects.requireNonNull;
import static sapwalk.internal.InputChecks.require;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.internal.Binary;
import sapwalk.internal.LazyList;
import sapwalk.internal.RandomStream;
import sapwalk.measures.Measure;
import sapwalk.measures.Tables;
import sapwalk.params.Key;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.report.internal.page.Inputs;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.measure.BatchTables;
import sapwalk.runs.internal.measure.SummaryRow;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.work.BatchExperiment;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.ExperimentSpec;
import sapwalk.runs.internal.work.MeasuredModel;

/** The experiment of a sensitivity analysis: a small batch at each point of a {@link SobolDesign}. */
public final class Variation implements Experiment {
    static final ResultFile INDICES = ResultFile.table("sensitivity", "The indices of each key")
            .text("measure,key")
            .numbers("first_order,first_order_low,first_order_high,total,total_low,total_high,noise")
            .usedAs(ResultFile.Use.SUMMARY);

    /** Its columns are the varied keys and the measures. */
    static final ResultFile POINTS = ResultFile.table("sensitivity-points", "The measures at each point");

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
    private final BatchExperiment experiment;

    /** By column of the summary, each followed by its error: a value for each point. The extensions' come last. */
    private final Map<String, double[]> found = new LinkedHashMap<>();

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
        List<Parameters> points = LazyList.of(design.points(), point -> at(input -> design.coordinate(point, input)));
        points.forEach(Parameters::validate);
        // Making a model for every point would take long, and faults lie at the ends of ranges.
        BatchExperiment lowest = BatchExperiment.checked(at(input -> 0));
        Parameters highest = at(input -> Math.nextDown(1.0));
        try {
            lowest.with(parameters, List.of(highest), BatchExperiment.Detail.MEANS)
                    .measuredModel(0, 0);
        } catch (BadInputException fault) {
            throw fault.at("at " + highest.describe(keys));
        }
        experiment = lowest.with(parameters, points, BatchExperiment.Detail.MEANS);
        MEASURES.forEach(this::follow);
    }

    private void follow(String measure) {
        Stream.of(measure, measure + "_se")
                .forEach(column -> found.computeIfAbsent(column, unknown -> new double[design.points()]));
    }

    private List<String> measureNames() {
        List<String> columns = List.copyOf(found.keySet());
        return IntStream.range(0, columns.size() / 2)
                .mapToObj(i -> columns.get(2 * i))
                .toList();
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
    Identity identity() {
        return Identity.of(parameters).with("--vary", ranges.toString()).with("--samples", String.valueOf(samples));
    }

    Inputs inputs() {
        return Inputs.of(experiment.scenarios());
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
        return experiment.point(point);
    }

    @Override
    public List<Measure> measures(int point, SumRegistry registry) {
        return experiment.measures(point, registry);
    }

    /** Each point has runs of its own and, unless the study is of a single network, networks of its own. */
    @Override
    public MeasuredModel measuredModel(int point, int network) {
        int own = point * parameters.networks() + network;
        return experiment.measuredModel(point, parameters.networks() == 1 ? 0 : own, own);
    }

    @Override
    public String describe(int point) {
        return point(point).describe(keys);
    }

    @Override
    public Optional<ExperimentSpec> spec() {
        ArrayList<Range> varied = new ArrayList<>(ranges);
        int count = samples;
        return Optional.of(
                new ExperimentSpec(List.of(parameters), given -> new Variation(given.get(0), varied, count)));
    }

    @Override
    public void finish(int point, List<Measure> measures, Tables tables) {
        SummaryRow summary = new SummaryRow(measures);
        List<String> columns = new ArrayList<>(keys.stream().map(Key::name).toList());
        List<Object> cells =
                new ArrayList<>(keys.stream().map(point(point)::text).toList());
        if (point == 0) {
            BatchTables.ownColumns(summary.columns()).forEach(this::follow);
        }
        found.forEach((column, values) -> {
            values[point] = summary.get(column);
            columns.add(column);
            cells.add(values[point]);
        });
        POINTS.numbers(columns.stream().map(name -> name.replace(',', ' ')).collect(Collectors.joining(",")))
                .open(tables)
                .row(cells.toArray());
        if (point == size() - 1) {
            writeIndices(INDICES.open(tables));
        }
    }

    private void writeIndices(Tables.Table table) {
        for (String measure : measureNames()) {
            double[] values = requireNonNull(found.get(measure));
            // Without its errors, the noise in a measure cannot be told from the keys' effects.
            double[] errors = requireNonNull(found.get(measure + "_se"));
            if (Arrays.stream(values).anyMatch(value -> value > 0) || !MEASURES.contains(measure)) {
                SobolDesign.Indices indices = design.analyse(values, errors);
                for (int input = 0; input < keys.size(); input++) {
                    SobolDesign.Index first = indices.firstOrder().get(input);
                    SobolDesign.Index total = indices.total().get(input);
                    table.row(
                            measure,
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
        // Progress without extensions has the built-in measures alone, and no names.
        if (!parameters.extensions().isEmpty()) {
            Binary.writeText(out, String.join("\n", measureNames()));
        }
        for (double[] values : found.values()) {
            Binary.writeDoubles(out, values);
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        if (!parameters.extensions().isEmpty()) {
            Binary.readText(in).lines().forEach(this::follow);
        }
        for (Map.Entry<String, double[]> column : found.entrySet()) {
            column.setValue(Binary.readDoubles(in));
        }
    }
}

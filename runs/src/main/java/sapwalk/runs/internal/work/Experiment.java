package sapwalk.runs.internal.work;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import sapwalk.measures.Measure;
import sapwalk.measures.Tables;
import sapwalk.model.SapModel;
import sapwalk.params.Parameters;
import sapwalk.results.internal.PointSize;
import sapwalk.runs.internal.sums.SumRegistry;

/**
 * The runs to simulate and what to measure in them. An experiment has one or more points, such as the values of a
 * sweep. Each point has some networks, and the same number of runs on each network. Thread-safe.
 */
public interface Experiment {
    /** Returns what the result folder's {@code params.yaml} holds. */
    Parameters parameters();

    /** Returns the number of points. */
    int size();

    /** Returns the parameters of a point, which give its numbers of networks and runs. */
    Parameters point(int point);

    /** Returns a new model of one network, with the measures that watch it. */
    MeasuredModel measuredModel(int point, int network);

    /** The same for a worker that is done with another network of the point, whose measures may serve again. */
    default MeasuredModel measuredModel(int point, int network, MeasuredModel last) {
        return measuredModel(point, network);
    }

    /** Returns new measures that write a point's tables from the sums in this registry. */
    List<Measure> measures(int point, SumRegistry registry);

    /** Returns the point's runs, over all its networks. */
    default long runs(int point) {
        return point(point).networks() * runsPerNetwork(point);
    }

    default long runsPerNetwork(int point) {
        return point(point).runs();
    }

    default Effort effort(int point) {
        return Effort.of(point(point));
    }

    /** Returns the size of a {@link RunRange}, if the experiment knows what runs cost. Otherwise the clock decides. */
    default OptionalLong runsPerRange(int workers) {
        return OptionalLong.empty();
    }

    /** Returns the values that set the point apart, as {@code key=value}; empty text if there is only one point. */
    default String describe(int point) {
        return point(point).describe(parameters().sweptKeys());
    }

    /** Returns the cells that start each of the point's rows. */
    default List<String> sweptValues(int point) {
        return parameters().sweptKeys().stream().map(point(point)::text).toList();
    }

    /** Tells whether the other points are worth having if one fails. */
    default boolean canSparePoints() {
        return !parameters().sweptKeys().isEmpty();
    }

    /** Returns the experiment with one point at another size. Only one that {@link #canSparePoints} is asked. */
    default Experiment resized(int point, PointSize size) {
        throw new UnsupportedOperationException("only the points of a sweep differ in size");
    }

    /** Returns nothing if the experiment can run only in this process. */
    default Optional<ExperimentSpec> spec() {
        return Optional.empty();
    }

    /** Simulates a point's runs with these numbers, or those of them that matter, and returns how many. */
    default long simulate(SapModel model, int point, long first, long count) {
        model.simulate(first, count);
        return count;
    }

    /** Writes the rows of a finished point. */
    default void finish(int point, List<Measure> measures, Tables tables) {
        measures.forEach(measure -> measure.write(tables));
    }

    /** Adds to saved progress whatever the experiment remembers of its finished points. */
    default void save(DataOutput out) throws IOException {}

    default void restore(DataInput in) throws IOException {}
}

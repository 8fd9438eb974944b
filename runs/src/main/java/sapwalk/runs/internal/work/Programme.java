package sapwalk.runs.internal.work;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import sapwalk.measures.Measure;
import sapwalk.measures.Tables;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.sums.Books;

/** Work whose points are each measured over all their networks and then written, one after another. */
public interface Programme extends Work {
    /** Returns what the result folder's {@code params.yaml} holds. */
    Parameters parameters();

    /** Returns parameters with the point's numbers of networks and runs. */
    Parameters point(int point);

    /** Makes the measures of a point, which keep their sums in these books. */
    List<Measure> measures(int point, Books books);

    @Override
    default long runs(int point) {
        return point(point).networks() * runsPerNetwork(point);
    }

    @Override
    default long runsPerNetwork(int point) {
        return point(point).runs();
    }

    @Override
    default Effort effort(int point) {
        return Effort.of(point(point));
    }

    @Override
    default String describe(int point) {
        return point(point).describe(parameters().sweptKeys());
    }

    /** Tells whether the other points are worth having if one fails. */
    default boolean canSparePoints() {
        return !parameters().sweptKeys().isEmpty();
    }

    /** Returns the cells that start each of the point's rows. */
    default List<String> sweptValues(int point) {
        return parameters().sweptKeys().stream().map(point(point)::text).toList();
    }

    /** Writes the rows of a finished point. */
    default void finish(int point, List<Measure> measures, Tables tables) {
        measures.forEach(measure -> measure.write(tables));
    }

    /** Writes whatever it keeps of the finished points. */
    default void save(DataOutput out) throws IOException {}

    default void restore(DataInput in) throws IOException {}
}

package sapwalk.runs.internal.sums;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import sapwalk.internal.Binary;
import sapwalk.internal.OrderIndependent;
import sapwalk.model.Departure;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.results.internal.Draft;

/**
 * What the measures of one model have added up since a worker last took it out. It counts the users and closes each
 * run, so it must watch the model after the measures do.
 */
public final class WorkerSums implements Observer, OrderIndependent {
    private final SumRegistry registry;
    private final Sums runs;

    public WorkerSums(SumRegistry registry) {
        this.registry = registry;
        runs = registry.runs().sums();
    }

    @Override
    public void left(User user, Departure reason) {
        registry.purchases().add(0, user.purchases(), 1);
    }

    @Override
    public void runFinished(SapModel model) {
        runs.add(0, 1);
        for (int i = 0; i < registry.series.size(); i++) {
            registry.series.get(i).finishRun();
        }
    }

    @Override
    public boolean needsTicks() {
        return false;
    }

    public long runs() {
        return (long) runs.get(0);
    }

    public long layout() {
        return registry.layout();
    }

    /** Takes out the sums of some of a network's runs. */
    public PartialSums take() {
        return registry.current.take();
    }

    /** Takes out a whole network, one of several. The sums that all networks share are added to {@code shared}. */
    public FinishedNetwork takeNetwork(PartialSums shared) {
        return registry.finishNetwork(shared);
    }

    /** Begins new rows in each table that is streamed, and returns them. They may spill into the table's file. */
    public List<RowBuffer> beginRows(Function<String, Path> fileByTable) {
        return registry.streams.stream()
                .map(stream -> stream.begin(fileByTable))
                .toList();
    }

    /** Writes the sums in the middle of a run. */
    public void writeMidRun(DataOutput out) throws IOException {
        for (RowStream stream : registry.streams) {
            stream.buffer().save().write(out);
        }
        Varints packed = new Varints();
        registry.current.pack(packed);
        registry.series.forEach(series -> series.packMidRun(packed));
        Binary.writeBytes(out, packed.toBytes());
    }

    /** Restores what was written in the middle of a run. Returns false if the files of that run's rows are gone. */
    public boolean readMidRun(DataInput in) throws IOException {
        for (RowStream stream : registry.streams) {
            if (!stream.buffer().restore(Draft.Mark.read(in))) {
                return false;
            }
        }
        Varints packed = new Varints(Binary.readBytes(in));
        registry.current.unpack(packed);
        registry.series.forEach(series -> series.unpackMidRun(packed));
        return true;
    }
}

package sapwalk.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import sapwalk.BadInputException;
import sapwalk.internal.Binary;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;

/**
 * What a checkpoint holds in place of a {@link SapModel}: a version and the model's state as plain numbers and text.
 * This class's name and fields are part of the stored format. To change what is written, raise the version and keep
 * reading the old ones.
 */
final class SavedRun implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int VERSION = 1;

    private final int version;
    private final byte[] state;
    private final long checksum;

    SavedRun(SapModel model) {
        version = VERSION;
        state = Binary.toBytes(out -> write(model, out));
        checksum = Binary.checksum(state);
    }

    private Object readResolve() throws IOException {
        if (version > VERSION) {
            throw new BadInputException("the checkpoint has format version " + version
                    + ", and this sapwalk reads up to " + VERSION + ". Use a newer sapwalk.");
        }
        if (checksum != Binary.checksum(state)) {
            throw new InvalidObjectException("its checksum is wrong");
        }
        return read(Binary.from(state));
    }

    private static void write(SapModel model, DataOutput out) throws IOException {
        Binary.writeText(out, model.parameters().toYaml());
        writeNetwork(model.network(), out);
        out.writeInt(model.networkIndex());
        Binary.writeInts(out, model.shelves().initialStock());
        out.writeLong(model.run());
        model.shelves().write(out);
        model.timetable().writeClock(out);
        model.random.writeState((DataOutputStream) out);
        model.outside().write(out);
        out.writeBoolean(model.isRunning());
        if (model.isRunning()) {
            model.crowd().write(out);
        }
    }

    private static SapModel read(DataInput in) throws IOException {
        SapModel model =
                new SapModel(Parameters.parse(Binary.readText(in)), readNetwork(in), in.readInt(), Binary.readInts(in));
        model.beginRun(in.readLong());
        model.shelves().read(in);
        model.timetable().readClock(in);
        model.random.readState((DataInputStream) in);
        model.outside().read(in);
        if (in.readBoolean()) {
            model.crowd().read(in);
            model.resumeSchedule();
        }
        return model;
    }

    /** The network is saved whole, so that a checkpoint outlives the files and generators that made it. */
    private static void writeNetwork(SignedNetwork network, DataOutput out) throws IOException {
        out.writeInt(network.nodes());
        out.writeBoolean(network.hasLabels());
        for (int node = 0; node < network.nodes(); node++) {
            Binary.writeText(out, network.id(node));
            if (network.hasLabels()) {
                Binary.writeText(out, network.label(node));
            }
        }
        IntArrayList ends = new IntArrayList();
        LongArrayList weights = new LongArrayList();
        network.forEachLink((source, target, weight) -> {
            ends.add(source);
            ends.add(target);
            weights.add(Double.doubleToLongBits(weight));
        });
        Binary.writeInts(out, ends.toIntArray());
        Binary.writeLongs(out, weights.toLongArray());
    }

    private static SignedNetwork readNetwork(DataInput in) throws IOException {
        int nodes = in.readInt();
        boolean labelled = in.readBoolean();
        List<String> ids = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            ids.add(Binary.readText(in));
            if (labelled) {
                labels.add(Binary.readText(in));
            }
        }
        NetworkBuilder builder = labelled ? SignedNetwork.builder(ids, labels) : SignedNetwork.builder(ids);
        int[] ends = Binary.readInts(in);
        long[] weights = Binary.readLongs(in);
        for (int link = 0; link < weights.length; link++) {
            builder.link(ends[2 * link], ends[2 * link + 1], Double.longBitsToDouble(weights[link]));
        }
        return builder.build();
    }
}

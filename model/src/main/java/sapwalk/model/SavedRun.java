package sapwalk.model;

import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.internal.Binary;
import sapwalk.model.internal.engine.EngineHost;
import sapwalk.model.internal.saved.NetworkFormat;
import sapwalk.network.SignedNetwork;
import sapwalk.params.LoadedExtension;
import sapwalk.params.Parameters;
import sapwalk.products.internal.ProductColumns;

/**
 * What a checkpoint holds in place of a {@link SapModel}: a version and the model's state as plain numbers and text.
 * This class's name and fields are part of the stored format. To change what is written, raise the version and keep
 * reading the old ones.
 */
final class SavedRun implements Serializable {
    private static final long serialVersionUID = 1;
    static final int VERSION = 4;

    private final int version;
    private final byte[] state;
    private final long checksum;

    /** The extensions that were given to {@link Checkpoints}; null if MASON's own reader is reading. */
    private transient @Nullable List<LoadedExtension> extensions;

    SavedRun(SapModel model) {
        version = VERSION;
        state = Binary.toBytes(out -> write(model, out));
        checksum = Binary.checksum(state);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        extensions = in instanceof Checkpoints.Input ours ? ours.extensions : null;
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
        NetworkFormat.write(model.network(), out);
        out.writeInt(model.networkIndex());
        model.prices().initialProducts().write(out);
        out.writeLong(model.run());
        model.shelves().write(out);

        model.runs().agentRandom().write(out);
        model.timetable().writeClock(out);
        model.random.writeState((DataOutputStream) out);
        model.outside().write(out);
        out.writeBoolean(model.isRunning());
        if (model.isRunning()) {
            model.runs().crowd().write(out);
        }
        out.writeLong(model.job());
        model.prices().write(out);
    }

    private SapModel read(DataInput in) throws IOException {
        SapModel model = readShop(in);
        model.runs().begin(in.readLong());
        model.shelves().read(in, version);
        if (version > 1) {

            model.runs().agentRandom().read(in);
        } else {
            model.runs().agentRandom().moveTo(model.runs().address(), EngineHost.AGENT_STREAM);
        }
        model.timetable().readClock(in, version);
        model.random.readState((DataInputStream) in);
        model.outside().read(in);
        if (in.readBoolean()) {
            model.runs().crowd().read(in, version);
            model.runs().resume();
        }
        model.setJob(version > 2 ? in.readLong() : 0);
        if (version > 3) {
            model.prices().read(in);
        }
        model.setUpExtensions();
        return model;
    }

    private SapModel readShop(DataInput in) throws IOException {
        String yaml = Binary.readText(in);
        // An extension that the run did not have would make it another run.
        List<LoadedExtension> needed = Stream.ofNullable(extensions)
                .flatMap(List::stream)
                .filter(extension -> Parameters.parse(yaml).extensionChecksums().containsKey(extension.name()))
                .toList();
        Parameters parameters = Parameters.parse(yaml, Path.of(""), needed);
        parameters.validate();
        SignedNetwork network = NetworkFormat.read(in);
        int networkIndex = in.readInt();
        int segments = parameters.segments().size();
        return new SapModel(
                parameters, network, networkIndex, ProductColumns.read(in, network.nodes(), segments, version));
    }
}

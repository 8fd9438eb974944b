package sapwalk.model.internal.saved;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import sapwalk.internal.Binary;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;

/** A network as a checkpoint holds it: whole, so that it outlives the files and generators that made it. */
public final class NetworkFormat {
    private NetworkFormat() {}

    public static void write(SignedNetwork network, DataOutput out) throws IOException {
        out.writeInt(network.nodes());
        out.writeBoolean(network.hasLabels());
        for (int node = 0; node < network.nodes(); node++) {
            Binary.writeText(out, network.id(node));
            if (network.hasLabels()) {
                Binary.writeText(out, network.label(node));
            }
        }
        IntArrayList ends = new IntArrayList();
        DoubleArrayList weights = new DoubleArrayList();
        network.forEachLink((source, target, weight) -> {
            ends.add(source);
            ends.add(target);
            weights.add(weight);
        });
        Binary.writeInts(out, ends.toIntArray());
        Binary.writeDoubles(out, weights.toDoubleArray());
    }

    public static SignedNetwork read(DataInput in) throws IOException {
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
        double[] weights = Binary.readDoubles(in);
        for (int link = 0; link < weights.length; link++) {
            builder.link(ends[2 * link], ends[2 * link + 1], weights[link]);
        }
        return builder.build();
    }
}

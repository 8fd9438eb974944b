package sapwalk.runs.internal.sums;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import sapwalk.internal.Binary;

/**
 * The state of a point's {@link SumRegistry} in saved progress. Sums go by name, so a later version may add some.
 *
 * @param networks how many are finished
 * @param current the runs so far on the next one
 * @param earlier the sums that the finished ones share
 */
public record SavedTotal(
        int networks, PartialSums current, PartialSums earlier, Map<String, NetworkRatios> overNetworks) {
    public void write(DataOutput out) throws IOException {
        out.writeInt(networks);
        current.write(out);
        earlier.write(out);
        Binary.writeMap(out, overNetworks, NetworkRatios::write);
    }

    public static SavedTotal read(DataInput in, int version) throws IOException {
        return version == 1
                ? FormatOne.read(in)
                : new SavedTotal(
                        in.readInt(),
                        PartialSums.read(in),
                        PartialSums.read(in),
                        Binary.readMap(in, NetworkRatios::read));
    }
}

package sapwalk.runs.internal.sums;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sapwalk.internal.Binary;

/** The sums of some runs, by name, and any lists of numbers that measures noted. They add up in any order. */
public final class PartialSums {
    final Map<String, Sums> sums = new TreeMap<>();
    final Map<String, IntArrayList> notes = new TreeMap<>();

    public Sums sums(String name) {
        return sums.computeIfAbsent(name, unknown -> new Sums());
    }

    public IntArrayList notes(String name) {
        return notes.computeIfAbsent(name, unknown -> new IntArrayList());
    }

    public boolean hasNotes(String name) {
        return notes.containsKey(name);
    }

    public long runs() {
        return (long) sums(SumRegistry.RUNS).get(0);
    }

    public long purchases() {
        return (long) sums(SumRegistry.PURCHASES + ".x").get(0);
    }

    public long users() {
        return (long) sums(SumRegistry.PURCHASES + ".y").get(0);
    }

    /** Adds another's sums and notes, and returns this. */
    public PartialSums add(PartialSums other) {
        other.sums.forEach((name, more) -> sums(name).add(more));
        other.notes.forEach((name, more) -> notes(name).addAll(more));
        return this;
    }

    /** Moves the sums and notes into a new object, and leaves these empty under their names. */
    PartialSums take() {
        PartialSums taken = new PartialSums();
        sums.forEach((name, some) -> taken.sums.put(name, some.take()));
        notes.forEach((name, some) -> {
            taken.notes(name).addAll(some);
            some.clear();
        });
        return taken;
    }

    /** Leaves out the names, so they can be unpacked only into an object with the same names. */
    void pack(Varints out) {
        for (Sums some : sums.values()) {
            some.pack(out);
        }
        for (IntArrayList some : notes.values()) {
            out.add(some.size());
            some.forEach(out::add);
        }
    }

    void unpack(Varints in) {
        sums.values().forEach(some -> some.unpack(in));
        for (IntArrayList some : notes.values()) {
            for (int left = in.nextInt(); left > 0; left--) {
                some.add(in.nextInt());
            }
        }
    }

    public void write(DataOutput out) throws IOException {
        Binary.writeMap(out, sums, Sums::write);
        Binary.writeMap(out, notes, (numbers, to) -> Binary.writeInts(to, numbers.toIntArray()));
        // Saved progress of format 2 counted rows here.
        out.writeInt(0);
    }

    public static PartialSums read(DataInput in) throws IOException {
        PartialSums partial = new PartialSums();
        partial.sums.putAll(Binary.readMap(in, Sums::read));
        partial.notes.putAll(Binary.readMap(in, from -> IntArrayList.wrap(Binary.readInts(from))));
        in.readInt();
        return partial;
    }

    public static void writeAll(DataOutput out, List<PartialSums> partials) throws IOException {
        Binary.writeList(out, partials, PartialSums::write);
    }

    public static List<PartialSums> readAll(DataInput in) throws IOException {
        return Binary.readList(in, PartialSums::read);
    }
}

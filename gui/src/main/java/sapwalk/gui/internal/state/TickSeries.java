package sapwalk.gui.internal.state;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import sapwalk.internal.Binary;

/** An amount for each tick of a run. */
public final class TickSeries {
    private final DoubleArrayList amounts = new DoubleArrayList();
    private int firstTick;

    /** Returns the first tick that was watched: 0, unless the run came from a checkpoint without this series. */
    public int firstTick() {
        return firstTick;
    }

    /** Returns the amounts from the first tick on. */
    public double[] amounts() {
        return amounts.toDoubleArray();
    }

    public double total() {
        return amounts.doubleStream().sum();
    }

    void restartAt(int tick) {
        amounts.clear();
        firstTick = tick;
    }

    void add(int tick, double amount) {
        int index = Math.max(0, tick - firstTick);
        amounts.size(Math.max(amounts.size(), index + 1));
        amounts.set(index, amounts.getDouble(index) + amount);
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(firstTick);
        Binary.writeDoubles(out, amounts());
    }

    void read(DataInput in) throws IOException {
        restartAt(in.readInt());
        amounts.addElements(0, Binary.readDoubles(in));
    }
}

package sapwalk.model.internal.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import sapwalk.internal.RandomStream;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;

/** The users of a run who are yet to come: all at tick 0, or as a Poisson process. */
final class Arrivals {
    private final int users;

    /** Mean ticks between two users; 0 when all come at once. */
    private final double meanGap;

    private final RandomStream random = new RandomStream();
    private final ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    private int arrived;
    private double nextTime;

    Arrivals(Parameters parameters) {
        users = parameters.get(MarketKeys.USERS);
        meanGap = parameters.get(MarketKeys.ARRIVAL_RATE).map(rate -> 1 / rate).orElse(0.0);
    }

    void reset(long runAddress) {
        arrived = 0;
        nextTime = 0;
        if (meanGap > 0) {
            random.moveTo(runAddress, EngineHost.ARRIVAL_STREAM);
            drawGap();
        }
    }

    boolean hasNext() {
        return arrived < users;
    }

    int arrived() {
        return arrived;
    }

    int nextTick() {
        return (int) nextTime;
    }

    /** Gives these agents to the next user to arrive. */
    void admit(UserAgents user) {
        user.arrive(arrived++, nextTick());
        if (meanGap > 0) {
            drawGap();
        }
    }

    private void drawGap() {
        nextTime += meanGap * exponential.sample();
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(arrived);
        out.writeDouble(nextTime);
        random.write(out);
    }

    void read(DataInput in) throws IOException {
        arrived = in.readInt();
        nextTime = in.readDouble();
        random.read(in);
    }
}

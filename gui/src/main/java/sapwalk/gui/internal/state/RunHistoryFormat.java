package sapwalk.gui.internal.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import sapwalk.BadInputException;
import sapwalk.internal.Binary;
import sapwalk.model.Departure;
import sapwalk.products.Products;

/** A {@link RunHistory} as it is stored in a checkpoint. */
final class RunHistoryFormat {
    private static final int VERSION = 3;
    private static final String STILL_SHOPPING = "";

    private RunHistoryFormat() {}

    static byte[] write(RunHistory history) {
        return Binary.toBytes(out -> {
            out.writeInt(VERSION);
            out.writeLong(history.model().run());
            out.writeLong(history.model().schedule.getSteps());
            Binary.writeList(out, history.interventions, RunHistoryFormat::writeIntervention);
            out.writeBoolean(history.started);
            out.writeInt(history.departures);
            for (TickSeries series : history.marketSeries().all()) {
                series.write(out);
            }
            history.lengths().write(out);
            writeStrikes(history.sharedStrikes, out);
            out.writeInt(history.walks.size());
            for (UserWalk walk : history.walks()) {
                writeWalk(walk, history.sharesView() ? List.of() : walk.strikes(), out);
            }
        });
    }

    /**
     * Fills an empty history and returns true, unless the saved history is of no use: it has a later format, or the run
     * was taken further without the console.
     */
    static boolean read(byte[] saved, RunHistory history) {
        DataInput in = Binary.from(saved);
        try {
            int version = in.readInt();
            if (version > VERSION || in.readLong() != history.model().run()) {
                return false;
            }
            long stepsSince = history.model().schedule.getSteps() - in.readLong();
            // Interventions hold for the rest of their run, with or without the console.
            if (version > 2 && stepsSince >= 0) {
                history.interventions.addAll(Binary.readList(in, RunHistoryFormat::readIntervention));
            }
            if (stepsSince != 0) {
                return false;
            }
            history.started = in.readBoolean();
            history.departures = in.readInt();
            readMarketSeries(in, version, history);
            history.lengths().read(in);
            readStrikes(in, history.sharedStrikes);
            for (int left = in.readInt(); left > 0; left--) {
                UserWalk walk = history.addWalk(in.readInt(), in.readInt(), in.readInt());
                readWalk(in, walk, history.model().products());
                walk.spent = version > 2 ? in.readDouble() : walk.spent;
            }
            return true;
        } catch (IOException cut) {
            throw new BadInputException("the console's part of the checkpoint is damaged. Open another.", cut);
        }
    }

    /** Version 1 has the purchases alone, as whole numbers. */
    private static void readMarketSeries(DataInput in, int version, RunHistory history) throws IOException {
        MarketSeries marketSeries = history.marketSeries();
        if (version > 1) {
            for (TickSeries series : marketSeries.all()) {
                series.read(in);
            }
            return;
        }
        int[] purchases = Binary.readInts(in);
        marketSeries.restartAt(purchases.length);
        marketSeries.purchases().restartAt(0);
        for (int tick = 0; tick < purchases.length; tick++) {
            marketSeries.purchases().add(tick, purchases[tick]);
        }
    }

    private static void writeWalk(UserWalk walk, List<Strike> ownStrikes, DataOutput out) throws IOException {
        out.writeInt(walk.user());
        out.writeInt(walk.segment());
        out.writeInt(walk.arrivalTick());
        out.writeInt(walk.purchases());
        for (int step = 0; step < walk.purchases(); step++) {
            out.writeInt(walk.purchase(step));
            out.writeInt(walk.strikesBefore(step));
        }
        out.writeUTF(walk.departure().map(Departure::name).orElse(STILL_SHOPPING));
        writeStrikes(ownStrikes, out);
        out.writeDouble(walk.spent);
    }

    private static void readWalk(DataInput in, UserWalk walk, Products products) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            int product = in.readInt();
            walk.buy(product, in.readInt(), products.revenuePerPurchase(product));
        }
        String departure = in.readUTF();
        if (!departure.equals(STILL_SHOPPING)) {
            walk.leave(Departure.valueOf(departure));
        }
        readStrikes(in, walk.strikes());
    }

    private static void writeIntervention(Intervention intervention, DataOutput out) throws IOException {
        out.writeInt(intervention.tick());
        out.writeInt(intervention.product());
        out.writeUTF(intervention.kind().name());
        out.writeDouble(intervention.value());
    }

    private static Intervention readIntervention(DataInput in) throws IOException {
        return new Intervention(in.readInt(), in.readInt(), Intervention.Kind.valueOf(in.readUTF()), in.readDouble());
    }

    private static void writeStrikes(List<Strike> strikes, DataOutput out) throws IOException {
        out.writeInt(strikes.size());
        for (Strike strike : strikes) {
            out.writeInt(strike.node());
            out.writeInt(strike.user());
            out.writeInt(strike.purchase());
            out.writeInt(strike.tick());
        }
    }

    private static void readStrikes(DataInput in, List<Strike> strikes) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            strikes.add(new Strike(in.readInt(), in.readInt(), in.readInt(), in.readInt()));
        }
    }
}

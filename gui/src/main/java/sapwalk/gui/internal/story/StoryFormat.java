package sapwalk.gui.internal.story;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import sapwalk.BadInputException;
import sapwalk.internal.Binary;
import sapwalk.model.Departure;

/** A {@link Story} as it rides in a checkpoint. */
final class StoryFormat {
    private static final int VERSION = 2;
    private static final String STILL_SHOPPING = "";

    private StoryFormat() {}

    static byte[] write(Story story) {
        return Binary.toBytes(out -> {
            out.writeInt(VERSION);
            out.writeLong(story.model().run());
            out.writeLong(story.model().schedule.getSteps());
            out.writeBoolean(story.started);
            out.writeInt(story.departures);
            for (Series series : story.takings().all()) {
                series.write(out);
            }
            story.lengths().write(out);
            writeStrikes(story.sharedStrikes, out);
            out.writeInt(story.trips.size());
            for (Trip trip : story.trips()) {
                writeTrip(trip, story.sharesView() ? List.of() : trip.strikes(), out);
            }
        });
    }

    /**
     * Fills an empty story and returns true, unless the saved one is of no use: it has a later format, or the run was
     * taken further without the console.
     */
    static boolean read(byte[] saved, Story story) {
        DataInput in = Binary.from(saved);
        try {
            int version = in.readInt();
            if (version > VERSION
                    || in.readLong() != story.model().run()
                    || in.readLong() != story.model().schedule.getSteps()) {
                return false;
            }
            story.started = in.readBoolean();
            story.departures = in.readInt();
            readTakings(in, version, story);
            story.lengths().read(in);
            readStrikes(in, story.sharedStrikes);
            for (int left = in.readInt(); left > 0; left--) {
                readTrip(in, story.addTrip(in.readInt(), in.readInt(), in.readInt()));
            }
            return true;
        } catch (IOException cut) {
            throw new BadInputException("the console's part of the checkpoint is damaged. Open another.", cut);
        }
    }

    /** Version 1 has the purchases alone, as whole numbers. */
    private static void readTakings(DataInput in, int version, Story story) throws IOException {
        Takings takings = story.takings();
        if (version > 1) {
            for (Series series : takings.all()) {
                series.read(in);
            }
            return;
        }
        int[] purchases = Binary.readInts(in);
        takings.restartAt(purchases.length);
        takings.purchases().restartAt(0);
        for (int tick = 0; tick < purchases.length; tick++) {
            takings.purchases().add(tick, purchases[tick]);
        }
    }

    private static void writeTrip(Trip trip, List<Strike> ownStrikes, DataOutput out) throws IOException {
        out.writeInt(trip.user());
        out.writeInt(trip.segment());
        out.writeInt(trip.arrivalTick());
        out.writeInt(trip.purchases());
        for (int step = 0; step < trip.purchases(); step++) {
            out.writeInt(trip.purchase(step));
            out.writeInt(trip.strikesBefore(step));
        }
        out.writeUTF(trip.departure().map(Departure::name).orElse(STILL_SHOPPING));
        writeStrikes(ownStrikes, out);
    }

    private static void readTrip(DataInput in, Trip trip) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            trip.buy(in.readInt(), in.readInt());
        }
        String departure = in.readUTF();
        if (!departure.equals(STILL_SHOPPING)) {
            trip.leave(Departure.valueOf(departure));
        }
        readStrikes(in, trip.strikes());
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

package sapwalk.model.internal.engine;

import java.io.DataInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.Binary;
import sapwalk.model.internal.shop.Shelves;

/** Counts a run's turns, calls the {@link Pacer} every so many of them, and restores a run that it saved. */
public final class Pauses {
    private static final int TURNS_BETWEEN = 1 << 15;

    private final Shelves shelves;
    private final LongSupplier currentRun;
    private final int formatVersion;
    private @Nullable Pacer pacer;
    private int turnsLeft = TURNS_BETWEEN;

    public Pauses(Shelves shelves, LongSupplier currentRun, int formatVersion) {
        this.shelves = shelves;
        this.currentRun = currentRun;
        this.formatVersion = formatVersion;
    }

    public void setPacer(Pacer added) {
        pacer = added;
    }

    /** Counts turns, and tells whether it is time for a pause. */
    public boolean isDueAfter(int turns) {
        turnsLeft -= turns;
        return turnsLeft < 0;
    }

    /** Calls the listener, which may save the shelves and then what {@code users} writes. */
    public void pause(int usersGone, Binary.Source users) {
        turnsLeft = TURNS_BETWEEN;
        if (pacer != null) {
            pacer.pause(currentRun.getAsLong(), usersGone, out -> {
                shelves.write(out);
                users.writeTo(out);
            });
        }
    }

    /** Brings a run that has just begun to where it was saved, if it was, and tells whether it was. */
    public boolean restore(Binary.Sink users) {
        Optional<DataInput> saved = pacer == null ? Optional.empty() : pacer.takeSavedRun();
        try {
            if (saved.isPresent()) {
                shelves.read(saved.get(), formatVersion);
                users.readFrom(saved.get());
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException("cannot read the saved run", unreadable);
        }
        return saved.isPresent();
    }
}

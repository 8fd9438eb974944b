package sapwalk.model;

import java.io.DataInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.Binary;
import sapwalk.model.internal.engine.Pacer;

/** Gives a {@link Pacer} its moments, and takes up the runs that it saved. */
final class Pauses {
    private static final int TURNS_BETWEEN = 1 << 15;

    private final SapModel model;
    private @Nullable Pacer pacer;
    private int turnsLeft = TURNS_BETWEEN;

    Pauses(SapModel model) {
        this.model = model;
    }

    void setPacer(Pacer added) {
        pacer = added;
    }

    /** Counts turns, and tells whether it is time for a pause. */
    boolean isDueAfter(int turns) {
        turnsLeft -= turns;
        return turnsLeft < 0;
    }

    /** Takes what writes the state of the users, to follow that of the shelves. */
    void pause(int usersGone, Binary.Source users) {
        turnsLeft = TURNS_BETWEEN;
        if (pacer != null) {
            pacer.pause(model.run(), usersGone, out -> {
                model.shelves().write(out);
                users.writeTo(out);
            });
        }
    }

    /** Brings a run that has just begun to where it was saved, if it was, and tells whether it was. */
    boolean takeUp(Binary.Sink users) {
        Optional<DataInput> saved = pacer == null ? Optional.empty() : pacer.takeSavedRun();
        try {
            if (saved.isPresent()) {
                model.shelves().read(saved.get(), SavedRun.VERSION);
                users.readFrom(saved.get());
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException("cannot read the saved run", unreadable);
        }
        return saved.isPresent();
    }
}

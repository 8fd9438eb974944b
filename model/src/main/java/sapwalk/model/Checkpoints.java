package sapwalk.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import sapwalk.BadInputException;
import sapwalk.internal.FileErrors;

/**
 * Opens what {@link SapModel#writeToCheckpoint(OutputStream)} wrote between two ticks. MASON's own reader would
 * instantiate any class that a file names; this one admits sapwalk's saved form alone. The run goes on with
 * {@code schedule.step}, without a new {@code start()}.
 */
public final class Checkpoints {
    private static final Set<Class<?>> ALLOWED = Set.of(SavedRun.class, byte[].class, SapModel.class);

    private Checkpoints() {}

    /** Returns the saved model. A stream that is no checkpoint, or a damaged one, is a {@link BadInputException}. */
    public static SapModel read(InputStream in) {
        return read(in, model -> {});
    }

    /** Returns the saved model once {@code setUp} has given it its outside rules, agents and observers again. */
    public static SapModel read(InputStream in, Consumer<SapModel> setUp) {
        SapModel model = decode(in);
        setUp.accept(model);
        model.awakeFromCheckpoint();
        return model;
    }

    private static SapModel decode(InputStream in) {
        try {
            // The whole file is unpacked first, so that damage shows before any length in it is believed.
            byte[] bytes = new GZIPInputStream(in).readAllBytes();
            ObjectInputStream objects = new ObjectInputStream(new ByteArrayInputStream(bytes));
            objects.setObjectInputFilter(found -> {
                boolean known = found.serialClass() == null || ALLOWED.contains(found.serialClass());
                return known && found.arrayLength() <= bytes.length
                        ? ObjectInputFilter.Status.ALLOWED
                        : ObjectInputFilter.Status.REJECTED;
            });
            if (objects.readObject() instanceof SapModel model) {
                return model;
            }
            throw new InvalidClassException("not a model");
        } catch (InvalidClassException | ClassNotFoundException foreign) {
            throw new BadInputException("this is not a sapwalk checkpoint: it holds other classes.", foreign);
        } catch (IOException damaged) {
            throw new BadInputException(
                    "this is not a sapwalk checkpoint, or it is damaged (" + FileErrors.reason(damaged) + ").",
                    damaged);
        }
    }
}

package sapwalk.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import sapwalk.BadInputException;
import sapwalk.internal.FileErrors;
import sapwalk.params.LoadedExtension;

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
        return read(in, List.of(), setUp);
    }

    /**
     * Returns a saved model that may need some of these extensions. They set it up again, and then {@code setUp} does.
     */
    public static SapModel read(InputStream in, List<LoadedExtension> extensions, Consumer<SapModel> setUp) {
        SapModel model = decode(in, extensions);
        setUp.accept(model);
        model.awakeFromCheckpoint();
        return model;
    }

    private static SapModel decode(InputStream in, List<LoadedExtension> extensions) {
        try {
            // The whole file is unpacked first, so that damage shows before any length in it is believed.
            byte[] bytes = new GZIPInputStream(in).readAllBytes();
            ObjectInputStream objects = new Input(bytes, extensions);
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

    /** Brings the extensions to the {@link SavedRun} that is read. */
    static final class Input extends ObjectInputStream {
        final List<LoadedExtension> extensions;

        private Input(byte[] bytes, List<LoadedExtension> extensions) throws IOException {
            super(new ByteArrayInputStream(bytes));
            this.extensions = extensions;
        }
    }
}

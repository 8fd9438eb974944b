package sapwalk.runs.internal.work;

import it.unimi.dsi.fastutil.io.FastBufferedOutputStream;
import java.io.DataInput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.apache.logging.log4j.LogManager;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.Binary;

/**
 * The file that lets one long run go on after a kill: its measures' sums and the state of its model, and then a CRC-32.
 * It is part of saved progress, and is passed over if it does not fit, since the run can always begin again.
 */
final class RunCheckpoint {
    private static final int VERSION = 1;

    private final Path file;
    private final MeasuredModel measuredModel;
    private final SaveTimer timer = new SaveTimer(Duration.ofSeconds(2));
    private long began = System.nanoTime();

    RunCheckpoint(Path file, MeasuredModel measuredModel) {
        this.file = file;
        this.measuredModel = measuredModel;
    }

    /** Returns the time spent on the run, in this attempt and those before. */
    long nanos() {
        return System.nanoTime() - began;
    }

    void saveIfDue(Binary.Source model) {
        timer.ifDue(() -> save(model));
    }

    void save(Binary.Source model) {
        AtomicFiles.write(file, stream -> {
            CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
            DataOutputStream out = new DataOutputStream(new FastBufferedOutputStream(checked));
            out.writeInt(VERSION);
            out.writeLong(measuredModel.layout());
            out.writeLong(nanos());
            measuredModel.sums().writeMidRun(out);
            model.writeTo(out);
            out.flush();
            new DataOutputStream(stream).writeLong(checked.getChecksum().getValue());
        });
    }

    /** Gives the measures their sums, and returns the state of the model, if the run was saved. */
    Optional<DataInput> takeUp() {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            byte[] bytes = Files.readAllBytes(file);
            DataInput in = Binary.from(bytes);
            if (isIntact(bytes) && in.readInt() == VERSION && in.readLong() == measuredModel.layout()) {
                long earlierNanos = in.readLong();
                if (measuredModel.sums().readMidRun(in)) {
                    began -= earlierNanos;
                    LogManager.getLogger(RunCheckpoint.class).info("Going on with a run from its checkpoint.");
                    return Optional.of(in);
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException("cannot read " + file, unreadable);
        }
        LogManager.getLogger(RunCheckpoint.class).warn("{} is damaged or does not fit, so its run begins again.", file);
        return Optional.empty();
    }

    private static boolean isIntact(byte[] bytes) {
        int length = bytes.length - Long.BYTES;
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, Math.max(0, length));
        return length > 0 && checksum.getValue() == ByteBuffer.wrap(bytes).getLong(length);
    }
}

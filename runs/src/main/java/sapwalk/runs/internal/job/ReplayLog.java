package sapwalk.runs.internal.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import sapwalk.internal.Binary;
import sapwalk.runs.internal.sums.PartialSums;

/**
 * What a study has been told so far, for one that chooses its runs as it goes. It resumes by starting again: its
 * questions come in the same order, and those that were saved are answered at once.
 */
public final class ReplayLog {
    private record Answer(String question, List<PartialSums> partials) {}

    private final List<Answer> known = new ArrayList<>();
    private int asked;

    /** Returns the saved answer to the next question, or finds it. Nobody may change the partial sums. */
    public List<PartialSums> to(String question, Context context, Supplier<List<PartialSums>> simulate) {
        if (asked < known.size() && !known.get(asked).question().equals(question)) {
            // Another version of the study asked other questions from here on.
            known.subList(asked, known.size()).clear();
        }
        if (asked == known.size()) {
            known.add(new Answer(question, simulate.get()));
            context.store().saveIfDue();
        }
        return known.get(asked++).partials();
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(known.size());
        for (Answer answer : known) {
            Binary.writeText(out, answer.question());
            PartialSums.writeAll(out, answer.partials());
        }
    }

    public void read(DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            known.add(new Answer(Binary.readText(in), PartialSums.readAll(in)));
        }
    }
}

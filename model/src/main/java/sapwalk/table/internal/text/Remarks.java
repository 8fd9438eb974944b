package sapwalk.table.internal.text;

import java.util.ArrayList;
import java.util.List;

/** What the readers have to say: notes on what they did, and warnings where they may be wrong. */
public record Remarks(List<String> notes, List<String> warnings) {
    public Remarks() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    /** Notes a count, unless it is 0. The sentence has {@code %s} where "3 rows" goes. */
    public void count(long count, String noun, String sentence) {
        if (count > 0) {
            note(sentence.replace("%s", Words.count(count, noun)));
        }
    }

    public void warn(String sentences) {
        warnings.add(sentences);
    }

    public void addAll(String prefix, Remarks others) {
        others.notes.forEach(sentence -> note(prefix + sentence));
        others.warnings.forEach(sentences -> warn(prefix + sentences));
    }

    void dropNotes() {
        notes.clear();
    }
}

package sapwalk.network.io.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.table.internal.Splitter;
import sapwalk.table.internal.text.Lines;
import sapwalk.table.internal.text.Words;

/** SNAP's two records of votes on Wikipedia's administrators. A vote links the voter to the candidate. */
final class WikipediaVotes {
    private WikipediaVotes() {}

    /** Reads wikiElec, where each V line votes on the U line of its block. Nominators (N) are no nodes. */
    static void readElections(NetworkImport file) throws IOException {
        file.note("Format: SNAP's wikiElec.");
        Lines lines = new Lines(file.text());

        int candidate = -1;
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<String> cells = Splitter.SPACES.cells(line);
            String kind = cells.isEmpty() || cells.get(0).startsWith("#") ? "#" : cells.get(0);
            if (kind.equals("E")) {
                candidate = -1;
            } else if (kind.equals("U") && cells.size() >= 2) {
                candidate = file.node(cells.get(1));
            } else if (kind.equals("V") && cells.size() >= 3 && candidate >= 0) {
                file.link(file.node(cells.get(2)), candidate, file.signs().read(cells.get(1)));
            } else if (!Set.of("#", "T", "N").contains(kind)) {
                throw new BadInputException(Words.quote(line) + " does not fit wikiElec, whose blocks have the lines"
                        + " E, T, U, N and then V with a vote and a voter. Correct it, or change network.format.");
            }
        }
    }

    /** Reads wiki-RfA, where each vote is a block that starts with the lines SRC, TGT and VOT. */
    static void readRequests(NetworkImport file) throws IOException {
        file.note("Format: SNAP's wiki-RfA.");
        Lines lines = new Lines(file.text());
        long anonymous = 0;
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (line.startsWith("SRC:") || line.startsWith("TGT:") || line.startsWith("VOT:")) {
                String voter = field(line, "SRC:");
                String candidate = field(lines.next(), "TGT:");
                double vote = file.signs().read(field(lines.next(), "VOT:"));
                if (voter.isEmpty() || candidate.isEmpty()) {
                    anonymous++;
                    Stream.of(voter, candidate).filter(id -> !id.isEmpty()).forEach(file::node);
                } else {
                    file.link(file.node(voter), file.node(candidate), vote);
                }
            }
        }
        file.remarks().count(anonymous, "vote", "Dropped %s without a name.");
    }

    private static String field(@Nullable String line, String name) {
        if (line == null || !line.startsWith(name)) {
            throw new BadInputException(
                    "a vote of wiki-RfA lacks its line " + name + " here. Check that the file is whole.");
        }
        return line.substring(name.length()).strip();
    }
}

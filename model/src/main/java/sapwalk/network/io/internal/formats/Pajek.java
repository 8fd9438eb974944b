package sapwalk.network.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.table.internal.Splitter;
import sapwalk.table.internal.text.Limits;
import sapwalk.table.internal.text.Lines;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/** Pajek's networks, alone or in a project file: vertices, then arcs, edges, their lists or matrices. */
final class Pajek {
    private static final Pattern SECTION = Pattern.compile("\\*\\s*(\\p{Alpha}+)(.*)");
    private static final Pattern RELATION = Pattern.compile(":\\s*(\\d+)\\s*\"?(.*?)\"?");
    private static final Pattern DRAWING = Pattern.compile("(?i)\\[.*|[wcpsal]|ap|l[prc]|la|lphi|fos|font|[hak][12]");

    private static final Set<String> PROSE = Set.of("", "network", "description");

    /** The parts of a project file that are not the network. Each has a *Vertices line of its own. */
    private static final Set<String> OTHER_DATA = Set.of("partition", "vector", "permutation", "cluster", "hierarchy");

    private final NetworkImport file;
    private final Lines lines;
    private final Relations relations;
    private String section = "";
    private @Nullable List<String> labels;
    private int[] nodes = new int[0];
    private int firstMode;
    private long matrixEntries;

    Pajek(NetworkImport file) {
        this.file = file;
        lines = new Lines(file.text());
        relations = new Relations(file);
    }

    void read() throws IOException {
        file.note("Format: Pajek.");
        for (String line = lines.next(); line != null; line = lines.next()) {
            String text = line.strip();
            Matcher start = SECTION.matcher(text);
            if (start.matches()) {
                endSection();
                startSection(
                        start.group(1).toLowerCase(Locale.ROOT), start.group(2).strip());
            } else if (!text.startsWith("%") && !text.startsWith("#") && !text.startsWith("/*")) {
                readLine(Splitter.SPACES.cells(text));
            }
        }
        endSection();
        if (labels == null) {
            throw noVertices();
        }
        relations.finish();
    }

    private void startSection(String name, String rest) {
        if (name.equals("vertices") && OTHER_DATA.contains(section)) {
            return;
        }
        section = name;
        switch (name) {
            case "vertices" -> declareVertices(Splitter.SPACES.cells(rest));
            case "arcs", "edges", "arcslist", "edgeslist", "matrix" -> startRelation(rest);
            case "network", "description" -> {}
            default -> {
                if (!OTHER_DATA.contains(name)) {
                    throw new BadInputException("the section " + Words.quote("*" + name)
                            + " is not known. Links go under *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix.");
                }
            }
        }
    }

    /** Reads a heading such as {@code :2 "dislike"}. */
    private void startRelation(String heading) {
        Matcher numbered = RELATION.matcher(heading);
        relations.start(numbered.matches() ? numbered.group(1) : "", numbered.matches() ? numbered.group(2) : "");
    }

    private void declareVertices(List<String> counts) {
        if (labels != null) {
            throw new BadInputException("a second network starts here. Keep one network to a file.");
        }
        int count = Limits.declaredNodes(
                NumberText.natural(counts.isEmpty() ? "" : counts.get(0), "the number of vertices"));
        labels = new ArrayList<>(Collections.nCopies(count, ""));
        firstMode =
                counts.size() > 1 && NumberText.whole(counts.get(1)) > 0 ? Vertices.place(counts.get(1), count) + 1 : 0;
    }

    private void endSection() {
        if (section.equals("vertices") && labels != null) {
            nodes = Vertices.add(file, Vertices.numbered(labels.size()), labels, true);
        }
        if (section.equals("matrix") && matrixEntries != matrixSize()) {
            throw wrongMatrixSize(Words.number(matrixEntries));
        }
        matrixEntries = 0;
    }

    private void readLine(List<String> cells) {
        if (cells.isEmpty() || PROSE.contains(section) || OTHER_DATA.contains(section)) {
            return;
        }
        if (labels == null) {
            throw noVertices();
        }
        switch (section) {
            case "vertices" -> readVertex(cells, labels);
            case "matrix" -> cells.forEach(this::readMatrixEntry);
            case "arcs", "edges" -> readLink(relations.select(cells));
            default -> readList(relations.select(cells));
        }
    }

    private static void readVertex(List<String> cells, List<String> labels) {
        if (!labels.set(
                        Vertices.place(cells.get(0), labels.size()),
                        cells.size() > 1 ? cells.get(1).strip() : "")
                .isEmpty()) {
            throw new BadInputException(
                    "vertex " + cells.get(0) + " is listed twice. If the links start here, put *Edges above them.");
        }
    }

    private void readLink(List<String> cells) {
        if (cells.size() < 2) {
            throw new BadInputException("a link needs the numbers of two vertices. Correct this line.");
        }
        String weight = cells.size() > 2
                        && (NumberText.isNumber(cells.get(2))
                                || !DRAWING.matcher(cells.get(2)).matches())
                ? cells.get(2)
                : "1";
        // NetworkX writes further attributes after the weight, each as a name and a value.
        int sign = IntStream.range(4, cells.size())
                .filter(place -> place % 2 == 0 && cells.get(place - 1).equals("sign"))
                .findFirst()
                .orElse(0);
        double value = sign > 0
                ? file.signs().read(cells.get(sign), weight)
                : file.signs().read(weight);
        relations.add(node(cells.get(0)), node(cells.get(1)), value);
    }

    private void readList(List<String> cells) {
        cells.stream().skip(1).forEach(other -> relations.add(node(cells.get(0)), node(other), 1));
    }

    /** A two-mode matrix has a row for each vertex of the first mode, and a column for each of the second. */
    private void readMatrixEntry(String cell) {
        if (matrixEntries == matrixSize()) {
            throw wrongMatrixSize("more");
        }
        int columns = nodes.length - firstMode;
        double value = file.signs().read(cell);
        if (value != 0) {
            relations.add(
                    nodes[(int) (matrixEntries / columns)], nodes[firstMode + (int) (matrixEntries % columns)], value);
        }
        matrixEntries++;
    }

    private long matrixSize() {
        return (long) (firstMode == 0 ? nodes.length : firstMode) * (nodes.length - firstMode);
    }

    private int node(String number) {
        return nodes[Vertices.place(number, nodes.length)];
    }

    private BadInputException wrongMatrixSize(String found) {
        return new BadInputException("the *Matrix should have " + Words.count(matrixSize(), "value") + ", but it has "
                + found + ". Check it against the number of vertices.");
    }

    private static BadInputException noVertices() {
        return new BadInputException(
                "a Pajek network starts with *Vertices and their number. Add that line, or change network.format.");
    }
}

package sapwalk.network.io.internal.formats;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.network.io.internal.links.Signs;
import sapwalk.params.FileKeys;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/**
 * The relations of a Pajek or UCINET file, which have numbers and may have names. Where the name of any is a sign, by itself or
 * by {@code network.signs}, the names give the signs and the relations without one are left out.
 */
final class Relations {
    private static final class Relation {
        private String name;
        private final IntArrayList ends = new IntArrayList();
        private final DoubleArrayList values = new DoubleArrayList();

        Relation(String number) {
            name = ":" + number;
        }

        boolean hasNegative() {
            return values.doubleStream().anyMatch(value -> value < 0);
        }
    }

    private final NetworkImport file;
    private final Map<String, Relation> byNumber = new LinkedHashMap<>();
    private Relation ofSection = relation("");
    private Relation ofLine = ofSection;

    Relations(NetworkImport file) {
        this.file = file;
    }

    /** Starts a section of links. Its relation's number and name may be empty. */
    void start(String number, String name) {
        ofSection = relation(number);
        ofSection.name = name.isEmpty() ? ofSection.name : name;
        ofLine = ofSection;
    }

    /** Takes the relation from a line such as {@code 2: 5 7 1}, and returns the rest of the line. */
    List<String> select(List<String> cells) {
        String first = cells.get(0);
        boolean own = first.endsWith(":");
        ofLine = own ? relation(first.substring(0, first.length() - 1)) : ofSection;
        return own ? cells.subList(1, cells.size()) : cells;
    }

    void add(int source, int target, double value) {
        ofLine.ends.add(source);
        ofLine.ends.add(target);
        ofLine.values.add(value);
    }

    void finish() {
        List<Relation> used = byNumber.values().stream()
                .filter(relation -> !relation.values.isEmpty())
                .toList();
        List<Relation> signed =
                used.stream().filter(relation -> !Double.isNaN(sign(relation))).toList();
        boolean chosen = used.stream()
                .anyMatch(relation -> file.get(FileKeys.SIGNS).containsKey(relation.name.toLowerCase(Locale.ROOT)));
        boolean ownSigns = used.stream().anyMatch(Relation::hasNegative);
        if (chosen || (!ownSigns && used.size() > 1 && signed.size() == used.size())) {
            List<Relation> left =
                    used.stream().filter(relation -> !signed.contains(relation)).toList();
            file.note("Took the signs from the names of the relations " + names(signed)
                    + (left.isEmpty() ? "." : ", and left out " + names(left) + "."));
            signed.forEach(relation -> handOn(relation, sign(relation)));
            return;
        }
        if (used.size() > 1 && !ownSigns && !file.isLayer()) {
            throw new BadInputException("it has " + used.size() + " relations (" + names(used) + ") and no negative"
                    + " value, so any signs are only in their names. Name those to read. "
                    + Signs.howToMap(
                            used.stream().map(relation -> relation.name).toList()));
        }
        if (used.size() > 1) {
            file.warn("Merged the relations " + names(used)
                    + ". To read only some, give their names signs with network.signs.");
        }
        used.forEach(relation -> handOn(relation, 1));
    }

    /** A name that is a number, such as a year, is no sign. */
    private double sign(Relation relation) {
        boolean mapped = file.get(FileKeys.SIGNS).containsKey(relation.name);
        return NumberText.isNumber(relation.name) && !mapped
                ? Double.NaN
                : file.signs().find(relation.name);
    }

    private void handOn(Relation relation, double sign) {
        for (int i = 0; i < relation.values.size(); i++) {
            double value = relation.values.getDouble(i);
            double signed = Math.signum(sign) * (sign < 0 ? Math.abs(value) : value);
            file.link(relation.ends.getInt(2 * i), relation.ends.getInt(2 * i + 1), signed);
        }
    }

    private Relation relation(String number) {
        return byNumber.computeIfAbsent(number, Relation::new);
    }

    private static String names(List<Relation> relations) {
        return Words.list(relations.stream().map(relation -> relation.name).toList());
    }
}

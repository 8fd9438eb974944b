package sapwalk.results.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.FileErrors;
import sapwalk.params.Parameters;

/**
 * A folder held for one result. Claiming it locks out other processes, and refuses a folder that holds another result
 * or files that this one would replace.
 *
 * <p>A result that is to replace a finished one grows in {@code progress/}, under a manifest of its own there. The
 * finished one is not touched until the new one is whole.
 */
public final class ResultFolder implements AutoCloseable {
    public static final String PARAMETERS = "params.yaml";
    public static final String PROGRESS = "progress";

    /** Whatever a command may write. Files of other names can share the folder. */
    private static final Pattern RESULT_NAMES =
            Pattern.compile("params\\.yaml|report\\.html|figures|progress|sums\\.bin|failed-points\\.csv"
                    + "|(summary|lengths|visits|evolution|network|sales|segments|departures|ticks|concentration|purchases"
                    + "|theory|advice).*\\.csv");

    private final Path path;
    private final FolderLock lock;
    private final Identity identity;
    private Manifest manifest;

    /** The finished result that is yet to be replaced, with its manifest. */
    private @Nullable EarlierResult earlier;

    private @Nullable Manifest replaced;

    private ResultFolder(Path path, Identity identity, int threads) {
        this.path = path;
        this.identity = identity;
        lock = FolderLock.on(path);
        manifest = Manifest.begun(identity, threads);
    }

    /** Creates the folder, or takes up one that holds this same result, finished or not, or one to be reworked. */
    public static ResultFolder claim(
            Path path, @Nullable Parameters parameters, Identity identity, int threads, Rework rework) {
        ResultFolder folder = new ResultFolder(path, identity, threads);
        try {
            folder.takeUp(parameters, rework);
            return folder;
        } catch (IOException unwritable) {
            folder.close();
            throw FileErrors.cannotWrite(path, unwritable);
        } catch (RuntimeException refusal) {
            folder.close();
            throw refusal instanceof UncheckedIOException unwritable
                    ? FileErrors.cannotWrite(path, requireNonNull(unwritable.getCause()))
                    : refusal;
        }
    }

    private void takeUp(@Nullable Parameters parameters, Rework rework) throws IOException {
        Manifest found = Manifest.read(path).orElse(null);
        if (found == null) {
            requireNothingToReplace();
            manifest.write(path);
        } else if (isOfThisResult(found)) {
            takeUpSame(found, rework);
        } else {
            takeUpOther(found, parameters, rework);
        }
        if (parameters != null && !isComplete() && replaced == null) {
            describe(parameters);
        }
    }

    private boolean isOfThisResult(Manifest other) {
        return identity.settings().equals(other.identity().settings());
    }

    private void takeUpSame(Manifest found, Rework rework) throws IOException {
        List<String> faults = found.complete() ? new Outputs(path, found).faults() : List.of();
        if (!faults.isEmpty() && !rework.remake()) {
            throw new BadInputException(String.join(", and ", faults) + " since the result was written. Add --remake to"
                    + " make it again; a file that has changed is kept under another name.");
        }
        if (!found.complete()) {
            manifest = found.unfinished(identity.atPlacesOf(found.identity()), found.files());
        } else if (rework.remake() && (found.files().isEmpty() || !faults.isEmpty())) {
            earlier = new EarlierResult(path, found);
            beginToReplace(found);
        } else {
            manifest = found;
        }
    }

    private void takeUpOther(Manifest found, @Nullable Parameters parameters, Rework rework) throws IOException {
        String difference = identity.differenceFrom(found.identity().settings()).orElseThrow();
        String remedy = "Choose another folder with --out, or delete that one.";
        if (parameters != null && found.complete() && rework.extending() == Rework.Extending.ASKED) {
            earlier = new EarlierResult(path, found);
            Optional<String> loss = earlier.growTo(parameters, identity);
            if (loss.isPresent()) {
                throw new BadInputException(path + " cannot be extended to this: " + loss.get() + ". " + remedy);
            }
            beginToReplace(found);
            return;
        }
        if (parameters != null
                && rework.extending() == Rework.Extending.NOT_ASKED
                && EarlierResult.canGrow(path, parameters, identity)) {
            remedy = "Add --extend to build on it, or choose another folder with --out.";
        }
        throw new BadInputException(path + " holds another result" + (found.complete() ? "" : ", unfinished") + ": "
                + difference + ". " + remedy);
    }

    private void beginToReplace(Manifest found) throws IOException {
        Path progress = path.resolve(PROGRESS);
        Optional<Manifest> begun = Manifest.read(progress);
        replaced = found;
        if (begun.isPresent() && isOfThisResult(begun.get())) {
            manifest = begun.get().unfinished(identity.atPlacesOf(begun.get().identity()), Map.of());
            return;
        }
        if (begun.isPresent()
                && !begun.get().identity().settings().equals(found.identity().settings())) {
            throw new BadInputException(path + " is being extended in another way: "
                    + identity.differenceFrom(begun.get().identity().settings()).orElseThrow()
                    + ". Finish that first, or delete " + progress + ".");
        }
        dropProgress();
        manifest.write(Files.createDirectories(progress));
    }

    private void describe(Parameters parameters) {
        AtomicFiles.write(path.resolve(PARAMETERS), parameters.toYaml(path).getBytes(UTF_8));
    }

    /** Refuses a folder that is not yet sapwalk's and has any of these files, which only some commands write. */
    public static void requireRoomFor(Path folder, Stream<String> names) {
        if (Manifest.read(folder).isEmpty()) {
            names.map(folder::resolve).filter(Files::exists).findFirst().ifPresent(file -> {
                throw inTheWay(file);
            });
        }
    }

    private void requireNothingToReplace() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            requireRoomFor(
                    path, files.map(file -> file.getFileName().toString()).filter(RESULT_NAMES.asMatchPredicate()));
        }
    }

    /** Refuses a file of the user's in the place of a table whose name was not known when the folder was claimed. */
    public void requireFree(String name) {
        boolean ours = RESULT_NAMES.matcher(name).matches()
                || (replaced != null
                        && (replaced.files().isEmpty() || replaced.files().containsKey(name)));
        if (!ours && Files.exists(path.resolve(name))) {
            throw inTheWay(path.resolve(name));
        }
    }

    private static BadInputException inTheWay(Path file) {
        return new BadInputException(file + " exists and could be replaced. Choose another folder with --out.");
    }

    public Path path() {
        return path;
    }

    public boolean isComplete() {
        return manifest.complete();
    }

    public Optional<EarlierResult> earlier() {
        return Optional.ofNullable(earlier);
    }

    /** Returns the paths that input files had when the result was begun, by those that they have been moved to. */
    public Map<String, String> formerPaths() {
        return Identity.moves(
                identity.checksums().keySet(), manifest.identity().checksums().keySet());
    }

    /** Gives up any earlier result for the one with these files. After a kill, the same command goes on from here. */
    public void makeWayFor(Set<String> files) throws IOException {
        if (replaced != null) {
            Outputs outputs = new Outputs(path, replaced);
            outputs.keepChanged();
            manifest = manifest.unfinished(manifest.identity(), outputs.toReplace());
            manifest.write(path);
            requireNonNull(earlier).close();
            replaced = null;
        }
        if (!manifest.files().isEmpty()) {
            new Outputs(path, manifest).removeAllBut(files);
        }
    }

    /**
     * Call this once every file is in place.
     *
     * @param parameters for {@code params.yaml}, if one file describes the result
     * @param files with their marks, or with none where they are to be read for them
     */
    public void markComplete(
            @Nullable Parameters parameters,
            Map<String, Optional<Draft.Mark>> files,
            Map<String, String> failedPoints,
            int threads,
            double seconds)
            throws IOException {
        Map<String, String> checksums = new TreeMap<>();
        for (Map.Entry<String, Optional<Draft.Mark>> file : files.entrySet()) {
            Optional<Draft.Mark> mark = file.getValue();
            checksums.put(
                    file.getKey(),
                    Outputs.checksum(mark.isPresent() ? mark.get() : Draft.of(path.resolve(file.getKey()))));
        }
        if (parameters != null) {
            describe(parameters);
            checksums.put(PARAMETERS, Outputs.checksum(Draft.of(path.resolve(PARAMETERS))));
        }
        manifest =
                new Manifest(true, manifest.identity(), threads, manifest.started(), seconds, checksums, failedPoints);
        manifest.write(path);
        dropProgress();
    }

    /** The same, for a result whose files were written in place. */
    public void markComplete(Collection<String> files, int threads, double seconds) {
        try {
            Map<String, Optional<Draft.Mark>> present = files.stream()
                    .filter(name -> Files.exists(path.resolve(name)))
                    .collect(Collectors.toMap(name -> name, name -> Optional.empty()));
            markComplete(null, present, Map.of(), threads, seconds);
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write in " + path, failure);
        }
    }

    /** Deletes what a kill left of a finished result's progress, but not that of an extension of it. */
    public void tidy() throws IOException {
        if (Manifest.read(path.resolve(PROGRESS)).map(this::isOfThisResult).orElse(true)) {
            dropProgress();
        }
    }

    private void dropProgress() throws IOException {
        Path progress = path.resolve(PROGRESS);
        if (Files.isDirectory(progress)) {
            // Without its state first, whatever a kill leaves is never taken for progress.
            Files.deleteIfExists(progress.resolve("state.bin"));
            try (Stream<Path> files = Files.list(progress)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(progress);
        }
    }

    @Override
    public void close() {
        try (lock) {
            earlier().ifPresent(EarlierResult::close);
        }
    }
}

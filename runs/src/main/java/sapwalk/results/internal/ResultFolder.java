package sapwalk.results.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.FileErrors;
import sapwalk.params.Parameters;

/**
 * A folder held for one result. Claiming it locks out other processes, and refuses a folder that holds another result.
 * Every file enters it through {@link #publish} or {@link #publishReport}, which never lose a file of the user's.
 *
 * <p>A result that is to replace a finished one grows in {@code progress/}, under a manifest of its own there. The
 * finished one is not touched until the new one is whole.
 */
public final class ResultFolder implements AutoCloseable {
    public static final String REPORT = "report.html";
    public static final String FIGURES = "figures";

    private static final String PARAMETERS = ResultFile.PARAMETERS.name();

    private final Path path;
    private final ProgressFolder progress;
    private final Identity identity;
    private final List<ResultFile> declared;
    private final boolean existed;
    private final FolderLock lock;
    private Manifest manifest;
    private boolean isNew;

    /** The finished result that is yet to be replaced, with its manifest. */
    private @Nullable EarlierResult earlier;

    private @Nullable Manifest replaced;

    private ResultFolder(Path path, Identity identity, List<ResultFile> declared, int threads) {
        this.path = path;
        this.identity = identity;
        this.declared = declared;
        progress = new ProgressFolder(path);
        existed = Files.exists(path);
        lock = FolderLock.on(path);
        manifest = Manifest.begun(identity, threads);
    }

    /**
     * Creates the folder, or takes up one that holds this same result, finished or not, or one to be reworked.
     *
     * @param parameters those of the result, if one parameter file describes it
     */
    public static ResultFolder claim(
            Path path,
            @Nullable Parameters parameters,
            Identity identity,
            List<ResultFile> declared,
            int threads,
            Rework rework) {
        ResultFolder folder = new ResultFolder(path, identity, declared, threads);
        try {
            Manifest found = Manifest.read(path).orElse(null);
            if (found == null) {
                folder.begin(parameters);
            } else if (folder.isOfThisResult(found)) {
                folder.takeUpSame(found, parameters, rework);
            } else {
                folder.takeUpOther(found, parameters, rework);
            }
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

    /** The parameters are written at once, so that they can resume the result. */
    private void begin(@Nullable Parameters parameters) {
        Stream.concat(declared.stream().map(ResultFile::name), Stream.of(REPORT, FIGURES, ProgressFolder.NAME))
                .filter(name -> Files.exists(path.resolve(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw inTheWay(name);
                });
        isNew = true;
        if (parameters == null) {
            manifest.write(path);
            return;
        }
        byte[] text = parameters.toYaml(path).getBytes(UTF_8);
        manifest = manifest.unfinished(identity, Map.of(PARAMETERS, Draft.checksum(text)));
        manifest.write(path);
        AtomicFiles.write(path.resolve(PARAMETERS), text);
    }

    private BadInputException inTheWay(String name) {
        return new BadInputException(path.resolve(name)
                + " exists and could be replaced. Move it away, or choose another folder with --out.");
    }

    private boolean isOfThisResult(Manifest other) {
        return identity.settings().equals(other.identity().settings());
    }

    private void takeUpSame(Manifest found, @Nullable Parameters parameters, Rework rework) throws IOException {
        if (!found.complete()) {
            manifest = found.unfinished(identity.atPlacesOf(found.identity()), ListedFiles.allOf(found, declared));
            return;
        }
        List<String> faults = new ListedFiles(path, found.files()).faults(declared);
        if (!faults.isEmpty() && !rework.remake()) {
            throw new BadInputException(String.join(", and ", faults) + " since the result was written. Add --remake to"
                    + " make it again; a file that has changed is kept under another name.");
        }
        boolean retries = rework.extending() == Rework.Extending.ASKED
                && !found.failedPoints().isEmpty();
        if (retries || (rework.remake() && (found.files().isEmpty() || !faults.isEmpty()))) {
            earlier = new EarlierResult(path, found);
            if (parameters != null && !found.failedPoints().isEmpty()) {
                earlier.growTo(parameters, identity);
            }
            beginToReplace(found);
            return;
        }
        manifest = found;
        // A kill may have left this result's progress behind. That of an extension of it must stay.
        if (Manifest.read(progress.path()).map(this::isOfThisResult).orElse(true)) {
            progress.delete();
        }
    }

    private void takeUpOther(Manifest found, @Nullable Parameters parameters, Rework rework) throws IOException {
        if (!found.complete() && progress.hasFailed() && identity.differsOnlyInCodeFrom(found.identity())) {
            LogManager.getLogger(ResultFolder.class)
                    .info("An extension has changed since it failed here, so the work starts again.");
            discard(found);
            begin(parameters);
            return;
        }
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
        Optional<Manifest> begun = Manifest.read(progress.path());
        replaced = found;
        if (begun.isPresent() && isOfThisResult(begun.get())) {
            manifest = begun.get().unfinished(identity.atPlacesOf(begun.get().identity()), Map.of());
            return;
        }
        if (begun.isPresent()
                && !progress.hasFailed()
                && !begun.get().identity().settings().equals(found.identity().settings())) {
            throw new BadInputException(path + " is being extended in another way: "
                    + identity.differenceFrom(begun.get().identity().settings()).orElseThrow()
                    + ". Finish that first, or delete " + progress.path() + ".");
        }
        progress.delete();
        manifest.write(Files.createDirectories(progress.path()));
    }

    public Path path() {
        return path;
    }

    public ProgressFolder progress() {
        return progress;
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

    /**
     * Puts the finished drafts in the place of any earlier result, by their names. After a kill at any moment, the same
     * command can do it again.
     */
    public void publish(Map<String, Draft> drafts, Map<String, FailedPoint> failedPoints, int threads, double seconds)
            throws IOException {
        Map<String, String> checksums = new TreeMap<>();
        drafts.forEach((name, draft) -> checksums.put(name, draft.checksum()));
        makeWayFor(checksums);
        for (Map.Entry<String, Draft> draft : drafts.entrySet()) {
            Files.move(draft.getValue().file(), path.resolve(draft.getKey()), StandardCopyOption.ATOMIC_MOVE);
        }
        manifest = new Manifest(
                true,
                manifest.identity(),
                threads,
                manifest.started(),
                seconds,
                checksums,
                Optional.of(Map.of()),
                failedPoints);
        manifest.write(path);
        progress.delete();
    }

    private void makeWayFor(Map<String, String> checksums) throws IOException {
        Map<String, String> former = replaced == null ? manifest.files() : ListedFiles.allOf(replaced, declared);
        ListedFiles listed = new ListedFiles(path, former);
        checksums.forEach((name, checksum) -> {
            if (!former.containsKey(name) && listed.isInTheWay(name, checksum)) {
                throw inTheWay(name);
            }
        });
        if (replaced != null) {
            manifest = manifest.unfinished(manifest.identity(), former);
            manifest.write(path);
            requireNonNull(earlier).close();
        }
        for (String name : listed.names()) {
            if (listed.isInTheWay(name, checksums.getOrDefault(name, ListedFiles.UNKNOWN))) {
                listed.keepCopy(name);
            }
            if (!checksums.containsKey(name)) {
                Files.deleteIfExists(path.resolve(name));
            }
        }
    }

    /** Writes the report of the finished result, given its files by their paths, unless that would lose a user's work. */
    public void publishReport(Map<String, byte[]> files) throws IOException {
        ListedFiles listed = new ListedFiles(path, manifest.report().orElse(Map.of()));
        Map<String, String> checksums = new TreeMap<>();
        files.forEach((name, content) -> checksums.put(name, Draft.checksum(content)));
        for (Map.Entry<String, String> file : checksums.entrySet()) {
            if (!listed.isInTheWay(file.getKey(), file.getValue())) {
                continue;
            }
            // The figures of a replaced result must not stay, though an earlier sapwalk did not list them.
            if (replaced == null || replaced.report().isPresent()) {
                LogManager.getLogger(ResultFolder.class)
                        .warn(
                                "No new report is written, since {} may hold work of yours. Move it away to get one.",
                                path.resolve(file.getKey()));
                return;
            }
            listed.keepCopy(file.getKey());
        }
        for (String name : listed.names()) {
            if (listed.isIntact(name)) {
                Files.delete(path.resolve(name));
            }
        }
        manifest = manifest.withReport(checksums);
        manifest.write(path);
        if (files.size() > 1) {
            Files.createDirectories(path.resolve(FIGURES));
        }
        files.entrySet().parallelStream()
                .forEach(file -> AtomicFiles.write(path.resolve(file.getKey()), file.getValue()));
    }

    /** Leaves nothing of a new result whose input was refused before any work was saved. */
    public void discardIfEmpty() throws IOException {
        if (isNew && !Files.exists(progress.stateFile())) {
            discard(manifest);
            Files.delete(path.resolve(Manifest.FILE));
            Files.delete(path.resolve(FolderLock.FILE));
            if (!existed) {
                path.toFile().delete();
            }
        }
    }

    private void discard(Manifest unfinished) throws IOException {
        progress.delete();
        if (new ListedFiles(path, unfinished.files()).isIntact(PARAMETERS)) {
            Files.delete(path.resolve(PARAMETERS));
        }
    }

    @Override
    public void close() {
        try (lock) {
            earlier().ifPresent(EarlierResult::close);
        }
    }
}

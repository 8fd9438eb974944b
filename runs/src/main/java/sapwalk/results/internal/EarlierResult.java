package sapwalk.results.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.internal.FileErrors;
import sapwalk.params.Parameters;

/** A finished result that another one in the same folder is to build on and replace. */
public final class EarlierResult implements AutoCloseable {
    private final Path folder;
    private final Manifest manifest;
    private final @Nullable KeptSums sums;
    private IntFunction<Growth.@Nullable Origin> origins = point -> new Growth.Origin(point, PointSize.NONE);
    private boolean codeHasChanged;

    EarlierResult(Path folder, Manifest manifest) {
        this.folder = folder;
        this.manifest = manifest;
        Path file = folder.resolve(KeptSums.FILE);
        try {
            sums = new ListedFiles(folder, manifest.files()).isIntact(KeptSums.FILE)
                    ? KeptSums.open(file).orElse(null)
                    : null;
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        }
    }

    /** Tells whether the folder has a finished result that these parameters would extend. */
    public static boolean canGrow(Path folder, Parameters parameters, Identity identity) {
        try {
            Optional<Manifest> manifest = Manifest.read(folder);
            Optional<Manifest> finished = manifest.filter(Manifest::complete);
            if (finished.isEmpty()) {
                return manifest.filter(begun -> begun.identity().settings().equals(identity.settings()))
                        .isPresent();
            }
            try (EarlierResult earlier = new EarlierResult(folder, finished.get())) {
                return earlier.growTo(parameters, identity).isEmpty();
            }
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    /** Matches its points to those of a larger batch, or says what of it that one lacks. */
    Optional<String> growTo(Parameters parameters, Identity identity) {
        // params.yaml may have been edited to ask for the larger batch.
        Parameters was = sums != null
                ? Parameters.parse(sums.parameters())
                : Identity.portable(
                        Parameters.read(folder.resolve(ResultFile.PARAMETERS.name())),
                        manifest.identity().checksums());
        Parameters is = Identity.portable(parameters, identity.checksums());
        codeHasChanged = !was.extensionChecksums().equals(is.extensionChecksums());
        if (was.extensionChecksums().keySet().equals(is.extensionChecksums().keySet())) {
            was = was.withExtensions(is.extensions());
        }
        Growth growth = new Growth(was, manifest, is, identity);
        Optional<String> loss = growth.loss();
        // Without a sweep, the points of a comparison keep their places.
        if (loss.isEmpty() && !(was.sweptKeys().isEmpty() && is.sweptKeys().isEmpty())) {
            origins = growth.origins()::get;
        }
        return loss;
    }

    private Optional<Growth.Origin> origin(int point) {
        return Optional.ofNullable(origins.apply(point));
    }

    /** Returns what is kept for a point of the new result. */
    public Optional<KeptSums.Point> point(int point) {
        return origin(point).flatMap(origin -> sums == null ? Optional.empty() : sums.point(origin.point()));
    }

    /** Returns the size of the rows that would be lost if this point of the new result were left out. */
    public PointSize rowsAtStake(int point) {
        return origin(point).map(Growth.Origin::rowsAtStake).orElse(PointSize.NONE);
    }

    public byte[] read(KeptSums.Point point, int network) throws IOException {
        return requireNonNull(sums).read(point, network);
    }

    /** Tells whether the point of the new result was in this one. */
    public boolean had(int point) {
        return origin(point).isPresent();
    }

    /** Says why it has no sums to reuse, if it has none. */
    public Optional<String> lack() {
        if (codeHasChanged) {
            return Optional.of("The code of an extension has changed");
        }
        if (sums != null) {
            return Optional.empty();
        }
        return Optional.of(
                manifest.files().containsKey(KeptSums.FILE)
                        ? folder.resolve(KeptSums.FILE) + " is gone or has changed"
                        : folder + " has no " + KeptSums.FILE + ", as an earlier sapwalk wrote none");
    }

    @Override
    public void close() {
        try {
            if (sums != null) {
                sums.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot close " + folder.resolve(KeptSums.FILE), failure);
        }
    }
}

package sapwalk.runs.internal.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import sapwalk.params.Parameters;
import sapwalk.results.internal.Draft;
import sapwalk.results.internal.EarlierResult;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.KeptSums;
import sapwalk.results.internal.ResultFolder;
import sapwalk.runs.internal.work.SaveTimer;
import sapwalk.runs.internal.work.ScratchFiles;

/** Keeps a study in its folder. */
final class Saver implements Keeping {

    private final ResultFolder folder;
    private final SavedProgress saved;
    private final Study study;
    private final Identity identity;
    private final double earlierSeconds;
    private final ScratchFiles scratch;
    private final Map<String, String> formerPaths;
    private final long began = System.nanoTime();
    private final SaveTimer pace = new SaveTimer(Duration.ofSeconds(1));

    Saver(ResultFolder folder, SavedProgress saved, Study study, Identity identity, double earlierSeconds) {
        this.folder = folder;
        this.saved = saved;
        this.study = study;
        this.identity = identity;
        this.earlierSeconds = earlierSeconds;
        scratch = ScratchFiles.in(folder.path().resolve(ResultFolder.PROGRESS));
        formerPaths = folder.formerPaths();
    }

    @Override
    public void saveIfDue() {
        pace.ifDue(this::save);
    }

    void save() {
        try {
            saved.save(out -> {
                out.writeDouble(seconds());
                study.write(out);
            });
            scratch.dropCollected();
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write in " + folder.path().resolve(ResultFolder.PROGRESS), failure);
        }
    }

    double seconds() {
        return earlierSeconds + (System.nanoTime() - began) / 1e9;
    }

    @Override
    public ScratchFiles scratch() {
        return scratch;
    }

    @Override
    public Optional<Draft> sums(Parameters parameters) {
        return Optional.of(
                saved.sums(out -> KeptSums.writeHeader(out, Identity.portable(parameters, identity.checksums()))));
    }

    @Override
    public Optional<EarlierResult> earlier() {
        return folder.earlier();
    }

    @Override
    public boolean outlastsFailure() {
        return true;
    }

    @Override
    public String cell(String sweptValue) {
        return formerPaths.getOrDefault(sweptValue, sweptValue);
    }
}

package sapwalk.runs.internal.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.logging.log4j.LogManager;
import sapwalk.extension.internal.CodeFile;
import sapwalk.internal.AtomicFiles;
import sapwalk.report.internal.page.Page;
import sapwalk.results.Results;
import sapwalk.results.internal.ResultFolder;
import sapwalk.results.internal.Rework;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.ThreadRunner;

/** The one driver of every {@link Analysis}: it claims the folder, resumes or computes, publishes, and reports. */
public record Job(Analysis analysis, Runner runner, Progress progress) {
    /** Returns a job on this machine that shows no progress. */
    public static Job onThreads(Analysis analysis, int threads) {
        return new Job(analysis, new ThreadRunner(threads), Progress.NONE);
    }

    /** Runs an analysis of one scenario without a folder. */
    public Results runInMemory() {
        MemoryStore store = new MemoryStore();
        analysis.computation().run(new Context(runner, store, progress));
        return Results.of(requireNonNull(analysis.computation().parameters()), store.bytes());
    }

    /** Runs an analysis of one scenario into a folder, without a report. */
    public Results runInto(Path path, Rework rework) {
        runInto(path, rework, Optional.empty());
        FailedPoints.requireNone(path);
        return Results.read(path);
    }

    /**
     * Does whatever is left to do in a result folder. Points that fail are listed there; see {@link FailedPoints}.
     *
     * @param reportOf the command line to show in the report; none for no report
     */
    public void runInto(Path path, Rework rework, Optional<String> reportOf) {
        reportOf.ifPresent(command -> Page.prepare());
        try (ResultFolder folder = ResultFolder.claim(
                path,
                analysis.computation().parameters(),
                analysis.identity(),
                analysis.files(),
                runner.workers(),
                rework)) {
            runParts(path, rework);
            if (folder.isComplete()) {
                LogManager.getLogger(Job.class).info("{} already holds this result.", path);
            } else {
                complete(folder, rework);
            }
            progress.show(1, "");
            if (reportOf.isPresent()) {
                report(folder, reportOf.get());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write in " + path, failure);
        }
    }

    private void runParts(Path path, Rework rework) {
        List<String> names = List.copyOf(analysis.parts().keySet());
        analysis.parts().forEach((name, part) -> {
            Progress ofPart = (share, detail) -> progress.show((names.indexOf(name) + share) / names.size(), name);
            new Job(part, runner, ofPart).runInto(path.resolve(name), rework);
        });
    }

    private void complete(ResultFolder folder, Rework rework) throws IOException {
        try (FolderStore store = new FolderStore(folder, analysis.identity(), analysis.computation())) {
            store.resume(rework.remake());
            compute(folder, store);
            analysis.scenarios()
                    .forEach((file, parameters) -> store.write(
                            file,
                            draft -> AtomicFiles.write(
                                    draft, parameters.toYaml(folder.path()).getBytes(UTF_8))));
            store.save();
            store.publish(runner.workers());
        } catch (RuntimeException failure) {
            if (CodeFile.describeUsersFault(failure).isPresent()) {
                folder.discardIfEmpty();
            }
            throw failure;
        }
    }

    private void compute(ResultFolder folder, FolderStore store) throws IOException {
        folder.progress().setFailed(false);
        try {
            analysis.computation().run(new Context(runner, store, progress));
        } catch (RuntimeException failure) {
            folder.progress().setFailed(CodeFile.describeUsersFault(failure).isPresent());
            if (folder.earlier().isPresent()) {
                LogManager.getLogger(Job.class).info("The earlier result in {} is unchanged.", folder.path());
            }
            throw failure;
        }
    }

    private void report(ResultFolder folder, String command) throws IOException {
        if (analysis.canReport()) {
            folder.publishReport(Report.of(analysis, folder.path(), command).render());
        } else if (!Files.exists(folder.path().resolve(ResultFolder.REPORT))) {
            LogManager.getLogger(Job.class)
                    .warn(
                            "This result has no report, and its tables cannot give one. To get one, choose another folder with --out.");
        }
    }
}

package sapwalk.compare.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sapwalk.internal.AtomicFiles;
import sapwalk.model.Scenario;
import sapwalk.report.internal.page.Inputs;
import sapwalk.report.internal.page.Page;
import sapwalk.results.Results;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFolder;
import sapwalk.runs.internal.job.Aggregator;
import sapwalk.runs.internal.job.Job;
import sapwalk.runs.internal.job.Precision;
import sapwalk.runs.internal.job.Session;
import sapwalk.runs.internal.job.SizedStudy;
import sapwalk.runs.internal.job.Study;

/** Takes a comparison to its tables, and to its report. */
public final class CompareJob {
    private static final String SECOND = "params-after.yaml";
    public static final List<String> TABLES = List.of(
            Totals.TABLE,
            Totals.BY_SUBSTITUTION,
            OwnChanges.TABLE,
            Flows.TABLE,
            Breakdown.PRODUCTS,
            Breakdown.CATEGORIES);

    private final Pair pair;
    private final Optional<Precision> precision;
    private final Study study;
    private final Inputs inputs;

    /** Takes a scenario that has read the first's files. */
    public CompareJob(Pair pair, Scenario read, Optional<Precision> precision) {
        Pairing pairing = Pairing.of(pair, read);
        inputs = Inputs.of(pairing.scenarios());
        this.pair = pair;
        this.precision = precision;
        study = precision
                .<Study>map(wanted -> new SizedStudy(pairing, wanted))
                .orElseGet(() -> new Aggregator(pairing));
    }

    public Identity identity() {
        return Precision.addTo(pair.identity(), precision);
    }

    public Inputs inputs() {
        return inputs;
    }

    public Results runInMemory(Session session) {
        return new Job(study, session).runInMemory();
    }

    /** Writes a report too if it is given the command that made it. */
    public Results runInto(Path folder, Session session, Optional<String> command) {
        ResultFolder.requireRoomFor(
                folder, Stream.concat(Stream.of(SECOND), TABLES.stream().map(table -> table + ".csv")));
        return new Job(study, session).runInto(folder, identity(), () -> {
            Results results = Results.read(folder);
            Pair sized = pair.sizedAs(results.parameters());
            AtomicFiles.write(
                    folder.resolve(SECOND), sized.after().toYaml(folder).getBytes(UTF_8));
            command.ifPresent(text -> report(results, sized, text, folder));
        });
    }

    private void report(Results results, Pair sized, String command, Path folder) {
        Page page = new Page("What if: " + folder.toAbsolutePath().normalize().getFileName(), inputs);
        new Answer(results, 10).sections().forEach(section -> section.addTo(page));
        page.heading("What was compared")
                .code(
                        sized.differences().isEmpty()
                                ? "The scenarios are the same."
                                : String.join("\n", sized.differences()))
                .paragraph("The intervals are for the noise of simulation. They say nothing of how well the model fits"
                        + " real shoppers.")
                .command(command)
                .write(folder);
    }
}

package sapwalk.runs.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import sapwalk.report.internal.chart.NetworkChart;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.page.Inputs;
import sapwalk.report.internal.page.Page;
import sapwalk.results.internal.ResultFile;

/** Lays out every report alike: the analysis's own answer, and then what it was made from. */
final class Report {
    private static final String NETWORK_CAPTION = "A user goes from a purchase to one of its complements, and rules"
            + " out its substitutes. Where a study has several networks, or changes one, this is the first.";

    private Report() {}

    static Page of(Analysis analysis, Path folder, String command) throws IOException {
        Inputs inputs = analysis.inputs(folder);
        Page page = new Page(inputs.remarks().warnings());
        analysis.describe(folder, page);
        inputs.network()
                .get()
                .map(NetworkChart::new)
                .filter(NetworkChart::isLegible)
                .ifPresent(links -> page.heading("The network").figure(new Figure("network", NETWORK_CAPTION, links)));
        if (!inputs.remarks().notes().isEmpty()) {
            page.heading("How the files were read").list(inputs.remarks().notes());
        }
        page.heading("Files in this folder").files(ResultFile.inFolder(folder, analysis.files()));
        page.heading("Command").code(command);
        if (analysis.files().contains(ResultFile.PARAMETERS)) {
            page.heading("Parameters").code(Files.readString(folder.resolve(ResultFile.PARAMETERS.name())));
        }
        return page;
    }
}

package sapwalk.paper.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Row;

/** What the paper says of Wiki and Epinions, as far as their files were there. */
final class RealClaims {
    /** A Poisson distribution's variance equals its mean. */
    private static final int FAR_FROM_POISSON = 5;

    private RealClaims() {}

    static List<Claim> of(PaperNetworks networks) {
        List<Claim> claims = new ArrayList<>();
        List<PaperExperiment> real = networks.real();
        real.forEach(experiment -> claims.add(new TableOne(networks).claim(experiment)));
        claims.add(heterogeneity(networks));
        claims.add(Claim.positive(
                "The real networks' positive and negative degrees are positively correlated.",
                "ρ",
                real.stream()
                        .map(experiment -> correlation(networks.real(experiment, true)))
                        .toList()));
        claims.addAll(ModelClaims.effects(
                "A real network's negative layer",
                real.stream()
                        .map(experiment -> List.of(networks.real(experiment, false), networks.real(experiment, true)))
                        .toList()));
        if (real.size() == 2) {
            claims.addAll(comparisons(networks));
        }
        return claims;
    }

    private static List<Claim> comparisons(PaperNetworks networks) {
        Setting wiki = networks.real(PaperExperiment.WIKI, true);
        Setting epinions = networks.real(PaperExperiment.EPINIONS, true);
        List<List<Setting>> signed = List.of(List.of(epinions, wiki));
        return List.of(
                Claim.falling(
                        "Pruning is faster on Wiki than on Epinions.",
                        "The percent of E[D⁺] lost in " + Quantity.STEP + " steps",
                        List.of(List.of(degreeLost(wiki), degreeLost(epinions)))),
                ModelClaims.falling("Walks are longer on Epinions than on Wiki.", Quantity.LENGTH, signed),
                ModelClaims.falling(
                        "Without negative layers, walks are longer on Epinions than on Wiki.",
                        Quantity.LENGTH,
                        List.of(List.of(
                                networks.real(PaperExperiment.EPINIONS, false),
                                networks.real(PaperExperiment.WIKI, false)))),
                ModelClaims.falling("v(k) is steeper on Epinions than on Wiki.", Quantity.SLOPE, signed));
    }

    private static Measurement degreeLost(Setting setting) {
        return Quantity.DEGREE_LEFT
                .at(setting)
                .percentOver(Quantity.degreeLeft(setting, 0))
                .times(-1);
    }

    private static Measurement correlation(Setting setting) {
        Row row = setting.rows("network").get(0);
        return setting.point().networks() > 1
                ? Quantity.measured(setting, Optional.of(row), "degree_correlation")
                : Measurement.exact(setting.label(), row.number("degree_correlation"));
    }

    private static Claim heterogeneity(PaperNetworks networks) {
        List<Measurement> ratios = new ArrayList<>();
        for (PaperExperiment real : networks.real()) {
            List<Row> nodes = networks.nodes(real);
            for (String layer : List.of("positive", "negative")) {
                double[] degrees = nodes.stream()
                        .mapToDouble(node -> node.number(layer + "_degree"))
                        .toArray();
                double mean = Arrays.stream(degrees).sum() / degrees.length;
                double square = Arrays.stream(degrees).map(k -> k * k).sum() / degrees.length;
                ratios.add(Measurement.exact(PaperNetworks.name(real) + ", " + layer, square / mean - mean));
            }
        }
        Measurement bound = Measurement.exact("", FAR_FROM_POISSON);
        return new Claim(
                "The real networks' degrees are far more uneven than Poisson's.",
                "Variance ÷ mean, which is 1 for Poisson, must be above " + FAR_FROM_POISSON,
                ratios,
                ClaimVerdict.ofAll(ratios.stream().map(ratio -> ClaimVerdict.ofPositive(ratio.minus(bound)))));
    }
}

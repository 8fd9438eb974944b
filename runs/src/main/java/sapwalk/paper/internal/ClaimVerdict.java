package sapwalk.paper.internal;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;

/** What the measurements say of a claim. A value or margin that is NaN resolves nothing. */
enum ClaimVerdict {
    // From the weakest to the strongest objection.
    HOLDS,
    NOT_RESOLVED,
    DOES_NOT_HOLD;

    static ClaimVerdict ofPositive(Measurement difference) {
        if (difference.value() > difference.margin()) {
            return HOLDS;
        }
        return difference.value() < -difference.margin() ? DOES_NOT_HOLD : NOT_RESOLVED;
    }

    /** Holds only if the whole interval is within the tolerance, so that noise alone never makes a fit. */
    static ClaimVerdict ofWithin(Measurement deviation, double tolerance) {
        double size = Math.abs(deviation.value());
        if (size + deviation.margin() <= tolerance) {
            return HOLDS;
        }
        return size - deviation.margin() > tolerance ? DOES_NOT_HOLD : NOT_RESOLVED;
    }

    static ClaimVerdict ofAll(Stream<ClaimVerdict> parts) {
        return parts.max(Comparator.naturalOrder()).orElse(NOT_RESOLVED);
    }

    String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

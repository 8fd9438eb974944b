package sapwalk.params;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The values of the {@link FileKeys} that no other key takes. */
final class FileDomains {
    private FileDomains() {}

    static Domain<Charset> encoding() {
        return new Domain<>("an encoding such as windows-1251 or Shift_JIS", FileDomains::charset, Charset::name);
    }

    static Domain<Map<String, Double>> signs() {
        return new Domain<>(
                "a map from values to positive, negative, none or a signed weight, such as {1: positive, 2: negative}",
                FileDomains::parseSigns,
                FileDomains::plainSigns);
    }

    private static @Nullable Charset charset(@Nullable Object plain) {
        try {
            return Charset.forName(Domain.word(plain));
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private static @Nullable Map<String, Double> parseSigns(@Nullable Object plain) {
        if (!(plain instanceof Map<?, ?> given)) {
            return plain == null ? Map.of() : null;
        }
        Map<String, Double> signs = new TreeMap<>();
        for (Map.Entry<?, ?> entry : given.entrySet()) {
            String value = Domain.word(entry.getKey());
            Object meaning = entry.getValue();
            // YAML takes {2:-1}, with no space, as one word.
            int colon = value.lastIndexOf(':');
            if (meaning == null && colon >= 0) {
                meaning = value.substring(colon + 1);
                value = value.substring(0, colon);
            }
            double sign = sign(meaning);
            if (!Double.isFinite(sign) || signs.put(value, sign) != null) {
                return null;
            }
        }
        return Collections.unmodifiableMap(signs);
    }

    private static double sign(@Nullable Object meaning) {
        return switch (Domain.word(meaning)) {
            case "positive", "complement", "+" -> 1;
            case "negative", "substitute", "-" -> -1;
            case "none" -> 0;
            default -> Domain.decimal(meaning).map(BigDecimal::doubleValue).orElse(Double.NaN);
        };
    }

    private static Map<String, Object> plainSigns(Map<String, Double> signs) {
        Map<String, Object> plain = new TreeMap<>();
        signs.forEach((value, sign) -> plain.put(value, BigDecimal.valueOf(sign).stripTrailingZeros()));
        return plain;
    }
}

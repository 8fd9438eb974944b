package sapwalk.report.internal.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Round numbers for an axis, written the same in every locale. */
final class AxisTicks {
    private static final int MOST = 8;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    record Tick(double place, String label) {}

    private AxisTicks() {}

    static List<Tick> linear(double low, double high, boolean whole) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        // Long numbers need more room.
        int most = size >= 1e5 || high - low < 0.01 ? MOST - 2 : MOST;
        BigDecimal step = roundStep(Math.max(whole ? 1 : 0, (high - low) / most));
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step.doubleValue()); i * step.doubleValue() <= high; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i));
            ticks.add(new Tick(value.doubleValue(), text(value, size)));
        }
        return ticks;
    }

    /** Takes the logarithms of the ends. */
    static List<Tick> logarithmic(double low, double high) {
        if (high - low < 1) {
            return linear(Math.pow(10, low), Math.pow(10, high), false).stream()
                    .map(tick -> new Tick(Math.log10(tick.place()), tick.label()))
                    .toList();
        }
        int stride = (int) Math.ceil((high - low) / MOST);
        boolean narrow = high - low < 2.3;
        boolean plain = narrow || (low > -3 && high < 4);
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(low); power <= high; power++) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
                double place = power + Math.log10(digit);
                boolean labelled = digit == 1 ? power % stride == 0 : narrow && (digit == 2 || digit == 5);
                String label = plain ? text(BigDecimal.valueOf(digit, -power), Math.pow(10, high)) : powerOfTen(power);
                if (place >= low && place <= high) {
                    ticks.add(new Tick(place, labelled ? label : ""));
                }
            }
        }
        return ticks;
    }

    /** Returns the least of 1, 2 and 5 times a power of ten that is at least {@code step}. */
    private static BigDecimal roundStep(double step) {
        int power = (int) Math.floor(Math.log10(step));
        double digits = step / Math.pow(10, power);
        return digits > 5
                ? BigDecimal.valueOf(1, -power - 1)
                : BigDecimal.valueOf(digits > 2 ? 5 : (digits > 1 ? 2 : 1), -power);
    }

    /** The size of the axis decides between plain digits and powers of ten, so that its labels agree. */
    private static String text(BigDecimal value, double size) {
        BigDecimal digits = value.stripTrailingZeros();
        int power = digits.precision() - digits.scale() - 1;
        String text = value.signum() != 0 && (size < 1e-3 || size >= 1e6)
                ? digits.movePointLeft(power).toPlainString() + "×" + powerOfTen(power)
                : (value.signum() == 0 ? digits : value).toPlainString();
        return text.replace('-', '−');
    }

    private static String powerOfTen(int power) {
        StringBuilder text = new StringBuilder(power < 0 ? "10⁻" : "10");
        Integer.toString(Math.abs(power)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }
}

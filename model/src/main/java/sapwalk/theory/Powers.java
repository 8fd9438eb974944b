package sapwalk.theory;

/** Powers of 1 - p that keep their digits when p is tiny. StrictMath makes them the same on every machine. */
final class Powers {
    private Powers() {}

    /** Returns the chance that none of so many trials succeeds. */
    static double ofNone(double chance, double trials) {
        return trials == 0 ? 1 : StrictMath.exp(trials * StrictMath.log1p(-chance));
    }

    /** Returns the chance that at least one of so many trials succeeds. */
    static double ofSome(double chance, double trials) {
        return trials == 0 ? 0 : -StrictMath.expm1(trials * StrictMath.log1p(-chance));
    }
}

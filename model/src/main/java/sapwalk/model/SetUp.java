package sapwalk.model;

/** Adds rules, agents and observers to a model before its first run. */
@FunctionalInterface
public interface SetUp {
    void setUp(SapModel model);
}

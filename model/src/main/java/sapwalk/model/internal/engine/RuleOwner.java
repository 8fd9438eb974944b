package sapwalk.model.internal.engine;

import sapwalk.model.internal.shop.Shelves;

/**
 * An observer of sapwalk's own that changes the model's rules once it has been added. Unlike outside rules, these never
 * let one user affect another, so the {@link FastPath} still applies.
 */
public interface RuleOwner {
    /** Is given the shelves, since a run without ticks has no other way to set stock. */
    void use(Shelves shelves);
}

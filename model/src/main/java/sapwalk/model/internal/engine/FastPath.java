package sapwalk.model.internal.engine;

import sim.engine.Steppable;

/**
 * Takes users through whole walks, and whole runs, inside a single tick. A step of the schedule costs several times a
 * step of the walk, so this is used where users cannot affect each other and nobody watches. Each user draws from a
 * stream of their own, so the walks are the ones that the {@link Crowd} would give.
 */
public sealed interface FastPath extends Steppable permits WholeWalks, InterleavedWalks {
    static FastPath of(EngineHost<?> host) {
        return InterleavedWalks.payOn(host.network()) && InterleavedWalks.suit(host)
                ? new InterleavedWalks(host)
                : new WholeWalks(host);
    }

    /** Chooses the runs that the next step will do. */
    void select(long first, long count);
}

package sapwalk.runs.internal.job;

/** Shows how far some work is. */
public interface Progress {
    Progress NONE = (share, detail) -> {};

    /** Takes the share that is done, from 0 to 1, and a few words on where a long run is, or none. */
    void show(double share, String detail);
}

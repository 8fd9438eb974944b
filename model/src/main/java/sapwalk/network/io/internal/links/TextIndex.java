package sapwalk.network.io.internal.links;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;

/**
 * A map from ids to nodes. A short Latin-1 id is kept inside its slot of the hash table, so finding it among millions
 * waits for memory once, where a map of strings waits four times.
 */
final class TextIndex {
    static final int UNKNOWN = -1;

    /** A slot is the id's characters in three words, and then its length and node in one, which is 0 if it is free. */
    private static final int SLOT = 4;

    private static final int LONGEST = (SLOT - 1) * Long.BYTES;

    private final Object2IntOpenHashMap<String> others = new Object2IntOpenHashMap<>();
    private final long[] key = new long[SLOT];
    private long[] slots = new long[16 * SLOT];
    private int used;

    @SuppressWarnings("UnusedVariable") // The compiler would drop reads whose result goes nowhere.
    private long touched;

    TextIndex() {
        others.defaultReturnValue(UNKNOWN);
    }

    boolean isEmpty() {
        return used == 0 && others.isEmpty();
    }

    int get(String id) {
        if (!pack(id)) {
            return others.getInt(id);
        }
        long entry = slots[find() + SLOT - 1];
        return entry == 0 ? UNKNOWN : (int) entry;
    }

    /** Brings the slots of ids that will soon be looked up into the cache, with all the waits overlapping. */
    void prefetch(List<String> ids) {
        int[] homes = new int[ids.size()];
        for (int i = 0; i < homes.length; i++) {
            homes[i] = pack(ids.get(i)) ? home() : 0;
        }
        for (int at : homes) {
            touched += slots[at] + slots[at + SLOT - 1];
        }
    }

    /** Adds an id that is not yet there. */
    void put(String id, int node) {
        if (!pack(id)) {
            others.put(id, node);
            return;
        }
        key[SLOT - 1] |= node;
        System.arraycopy(key, 0, slots, find(), SLOT);
        if (++used > slots.length / SLOT / 4 * 3) {
            grow();
        }
    }

    private boolean pack(String id) {
        if (id.isEmpty() || id.length() > LONGEST) {
            return false;
        }
        int bits = 0;
        long packed = 0;
        Arrays.fill(key, 0);
        for (int i = 0; i < id.length(); i++) {
            bits |= id.charAt(i);
            packed = packed << Byte.SIZE | id.charAt(i);
            key[i >> 3] = packed;
        }
        key[SLOT - 1] = (long) id.length() << Integer.SIZE;
        return bits <= 0xFF;
    }

    /** Returns where the key is, or the free slot where it belongs. */
    private int find() {
        int at = home();
        while (slots[at + SLOT - 1] != 0 && !holdsKey(at)) {
            at = (at + SLOT) & (slots.length - 1);
        }
        return at;
    }

    private int home() {
        long hash = HashCommon.murmurHash3(key[0] + HashCommon.mix(key[1] + HashCommon.mix(key[2])));
        return ((int) hash * SLOT) & (slots.length - 1);
    }

    private boolean holdsKey(int at) {
        return slots[at] == key[0]
                && slots[at + 1] == key[1]
                && slots[at + 2] == key[2]
                && (slots[at + SLOT - 1] ^ key[SLOT - 1]) >>> Integer.SIZE == 0;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (int at = 0; at < old.length; at += SLOT) {
            if (old[at + SLOT - 1] != 0) {
                System.arraycopy(old, at, key, 0, SLOT);
                System.arraycopy(key, 0, slots, find(), SLOT);
            }
        }
    }
}

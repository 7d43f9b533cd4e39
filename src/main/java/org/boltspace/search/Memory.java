package org.boltspace.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which designs were evaluated, at 16 to 32 bytes each, and what became of the latest of them.
 *
 * <p>A design is known by a 64-bit fingerprint. Among two million designs the odds that any two share one are one in
 * ten million, and the only harm would be a design passed over.
 */
final class Memory {
    static final int UNKNOWN = -1;

    /** More candidates than a default search makes, and few enough to take some tens of megabytes. */
    private static final int RECALLED = 1 << 16;

    private static final int FIRST_CAPACITY = 1 << 10;

    private final List<Candidate> latest = new ArrayList<>();
    private long[] fingerprints = new long[FIRST_CAPACITY];
    private int[] places = new int[FIRST_CAPACITY];
    private int claimed;
    private int stored;

    /** The design's place in the order of evaluation, from 0, or {@link #UNKNOWN}. */
    int find(double[] design) {
        int slot = slot(fingerprint(design));
        return fingerprints[slot] == 0 ? UNKNOWN : places[slot];
    }

    /** Gives an unknown design the next place. Its candidate is to be stored later, in the same order. */
    int claim(double[] design) {
        if (claimed >= fingerprints.length / 4 * 3) {
            grow();
        }
        put(fingerprint(design), claimed);
        return claimed++;
    }

    void store(Candidate candidate) {
        if (stored < RECALLED) {
            latest.add(candidate);
        } else {
            latest.set(stored % RECALLED, candidate);
        }
        stored++;
    }

    /** The candidate at a place, unless it is too long ago. */
    @Nullable
    Candidate recall(int place) {
        return place == UNKNOWN || place < stored - RECALLED ? null : latest.get(place % RECALLED);
    }

    Stream<Candidate> latest() {
        return latest.stream();
    }

    private void put(long fingerprint, int place) {
        int slot = slot(fingerprint);
        fingerprints[slot] = fingerprint;
        places[slot] = place;
    }

    private int slot(long fingerprint) {
        int mask = fingerprints.length - 1;
        int slot = (int) fingerprint & mask;
        while (fingerprints[slot] != 0 && fingerprints[slot] != fingerprint) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldFingerprints = fingerprints;
        int[] oldPlaces = places;
        fingerprints = new long[2 * oldFingerprints.length];
        places = new int[fingerprints.length];
        for (int i = 0; i < oldFingerprints.length; i++) {
            if (oldFingerprints[i] != 0) {
                put(oldFingerprints[i], oldPlaces[i]);
            }
        }
    }

    /** Never 0, which marks an empty slot. Each value is mixed in by the finaliser of SplitMix64. */
    private static long fingerprint(double[] design) {
        long hash = 0;
        for (double value : design) {
            hash = (hash + 0x9e3779b97f4a7c15L) ^ Double.doubleToLongBits(value);
            hash = (hash ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L;
            hash = (hash ^ (hash >>> 27)) * 0x94d049bb133111ebL;
            hash ^= hash >>> 31;
        }
        return hash == 0 ? 1 : hash;
    }
}

package org.boltspace.sampling;

/** Random bits by number, so that any sample can be drawn without those before it: SplitMix64 (Steele et al. 2014). */
final class Hash {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private Hash() {}

    /** The bits at this place of the seed's stream. */
    static long of(long seed, long place) {
        return mix(mix(seed) + (place + 1) * GOLDEN_GAMMA);
    }

    private static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}

package org.boltspace.contact;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the values used last, up to a number of bytes. Threads that ask for one key at once share one computation, and
 * those that ask for different keys do not wait for each other. A {@link ContactException} is kept like a value.
 */
final class Cache<K, V> {

    /** The key, the entry and the map's own node. */
    private static final int OVERHEAD_BYTES = 512;

    private final long capacity;
    private final ToLongFunction<V> size;
    private final Map<K, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;
    private long computations;

    Cache(long capacity, ToLongFunction<V> size) {
        this.capacity = capacity;
        this.size = size;
    }

    V get(K key, Supplier<V> computation) {
        Entry entry;
        synchronized (this) {
            entry = entries.computeIfAbsent(key, unused -> new Entry());
        }
        return entry.get(computation);
    }

    synchronized long bytes() {
        return bytes;
    }

    synchronized long computations() {
        return computations;
    }

    /** Counts a finished entry in, and drops the oldest finished ones until the rest fit. */
    private synchronized void admit(Entry entry, long valueBytes) {
        computations++;
        entry.bytes = OVERHEAD_BYTES + valueBytes;
        bytes += entry.bytes;
        for (Iterator<Entry> oldest = entries.values().iterator(); bytes > capacity; ) {
            long freed = oldest.next().bytes;
            if (freed > 0) {
                oldest.remove();
                bytes -= freed;
            }
        }
    }

    private final class Entry {
        private @Nullable V value;
        private @Nullable ContactException failure;

        /** Zero until admitted. Guarded by the cache's lock. */
        private long bytes;

        synchronized V get(Supplier<V> computation) {
            if (failure != null) {
                throw failure;
            }
            V known = value;
            if (known == null) {
                try {
                    known = computation.get();
                } catch (ContactException e) {
                    failure = e;
                    admit(this, 0);
                    throw e;
                }
                value = known;
                admit(this, size.applyAsLong(known));
            }
            return known;
        }
    }
}

package org.stiefelexplorer;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;

/**
 * A full collection that really happens. Java 17 drops a {@link System#gc} that comes while a thread
 * holds an array for native code, as JavaFX's software renderer does whenever it paints.
 */
public final class Garbage {
    private static final int MOST_TRIES = 5_000;

    private Garbage() {}

    public static void collect() {
        long before = fullCollections();
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            System.gc();
            if (fullCollections() > before) {
                return;
            }
            LockSupport.parkNanos(5_000_000);
        }
        throw new AssertionError("The JVM never made a full collection.");
    }

    /** Of the serial, the parallel and the G1 collector. */
    private static long fullCollections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> collector.getName().matches(".*(MarkSweep|Old Generation).*"))
                .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                .sum();
    }
}

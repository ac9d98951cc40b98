package dev.restoaffine.port;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Computes each value once, on the thread that first asks. The computations may ask for others. */
final class OnceEach<K, V> {
  private final Function<K, V> compute;
  private final V inCycle;
  private final Map<K, V> done = new HashMap<>();
  private final Map<K, Thread> running = new HashMap<>();
  private final Map<Thread, K> waiting = new HashMap<>();

  /** {@code inCycle} answers a computation that would otherwise wait for itself. */
  OnceEach(Function<K, V> compute, V inCycle) {
    this.compute = compute;
    this.inCycle = inCycle;
  }

  V get(K key) {
    V known = awaitOrClaim(key);
    if (known != null) {
      return known;
    }
    V value = null;
    try {
      value = compute.apply(key);
      return value;
    } finally {
      finish(key, value);
    }
  }

  /** Null if it falls to this thread to compute it. */
  private synchronized @Nullable V awaitOrClaim(K key) {
    Thread self = Thread.currentThread();
    while (running.containsKey(key)) {
      for (Thread other = running.get(key);
          other != null;
          other = running.get(waiting.get(other))) {
        if (other == self) {
          return inCycle;
        }
      }
      waiting.put(self, key);
      try {
        wait();
      } catch (InterruptedException e) {
        self.interrupt();
        return inCycle;
      } finally {
        waiting.remove(self);
      }
    }
    V known = done.get(key);
    if (known == null) {
      running.put(key, self);
    }
    return known;
  }

  private synchronized void finish(K key, @Nullable V value) {
    running.remove(key);
    if (value != null) {
      done.put(key, value);
    }
    notifyAll();
  }
}

package dev.restoaffine.queue;

import dev.restoaffine.queue.JobStore.Arrival;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stores jobs that arrive together in one commit. Whoever has the turn writes for all who wait, so
 * a burst costs one flush to disk, and a lone job waits for nobody.
 */
final class GroupCommit {
  private record Waiting(Arrival arrival, CompletableFuture<@Nullable RuntimeException> failure) {}

  private final JobStore store;
  private final Queue<Waiting> waiting = new ConcurrentLinkedQueue<>();

  GroupCommit(JobStore store) {
    this.store = store;
  }

  /** Returns once the job is on disk. */
  void add(Arrival arrival) {
    Waiting own = new Waiting(arrival, new CompletableFuture<>());
    waiting.add(own);
    synchronized (this) {
      if (!own.failure().isDone()) {
        writeAllWaiting();
      }
    }
    RuntimeException failure = own.failure().join();
    if (failure != null) {
      throw failure;
    }
  }

  private void writeAllWaiting() {
    List<Waiting> group = Stream.generate(waiting::poll).takeWhile(Objects::nonNull).toList();
    RuntimeException failure = new StorageException("the write was cut short");
    try {
      store.add(group.stream().map(Waiting::arrival).toList());
      failure = null;
    } catch (RuntimeException e) {
      failure = e;
    } finally {
      for (Waiting each : group) {
        each.failure().complete(failure);
      }
    }
  }
}

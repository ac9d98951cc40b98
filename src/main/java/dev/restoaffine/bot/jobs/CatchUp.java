package dev.restoaffine.bot.jobs;

import dev.restoaffine.github.Deliveries;
import dev.restoaffine.github.Deliveries.Attempt;
import dev.restoaffine.github.GitHubException;
import dev.restoaffine.store.queue.Job;
import dev.restoaffine.store.queue.JobQueue;
import dev.restoaffine.store.records.Records;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Asks GitHub to send again each delivery that has no successful attempt. */
public final class CatchUp {
  private static final Logger LOG = LoggerFactory.getLogger(CatchUp.class);

  /** GitHub redelivers for three days, Enterprise Server for seven. */
  private static final Duration WINDOW = Duration.ofDays(7);

  /** An attempt can show up in the list later than its time says. */
  private static final Duration OVERLAP = Duration.ofMinutes(15);

  private static final int PROMPT_ATTEMPTS = 3;
  private static final Duration FIRST_WAIT = Duration.ofMinutes(5);

  /** We did get these, and would refuse them again. */
  private static final Set<Integer> FINAL_REFUSALS = Set.of(400, 413);

  private final Deliveries deliveries;
  private final Records records;
  private final JobQueue queue;

  public CatchUp(Deliveries deliveries, Records records, JobQueue queue) {
    this.deliveries = deliveries;
    this.records = records;
    this.queue = queue;
  }

  public void run(Job.CatchUp job) {
    Instant now = Instant.now();
    Instant earliest = now.minus(WINDOW);
    Instant since = records.caughtUpTo().filter(earliest::isBefore).orElse(earliest);
    List<List<Attempt>> missed =
        deliveries.since(since.minus(OVERLAP)).stream()
            .sorted(Comparator.comparing(Attempt::at).thenComparing(Attempt::id))
            .collect(Collectors.groupingBy(Attempt::guid, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(attempts -> attempts.stream().noneMatch(CatchUp::arrived))
            .filter(attempts -> !queue.has(attempts.get(0).guid()))
            .toList();
    Instant unsettledSince = now;
    for (List<Attempt> attempts : missed) {
      Attempt first = attempts.get(0);
      boolean due = job.afterStart() || isDue(attempts, now);
      boolean stillPossible = !due || redeliver(attempts.get(attempts.size() - 1));
      if (stillPossible && first.at().isBefore(unsettledSince)) {
        unsettledSince = first.at();
      }
    }
    records.setCaughtUpTo(unsettledSince);
  }

  private static boolean arrived(Attempt attempt) {
    return attempt.status() / 100 == 2 || FINAL_REFUSALS.contains(attempt.status());
  }

  /** While GitHub cannot reach us, each further attempt waits twice as long. */
  private static boolean isDue(List<Attempt> attempts, Instant now) {
    int doublings = attempts.size() - PROMPT_ATTEMPTS;
    Instant last = attempts.get(attempts.size() - 1).at();
    return doublings < 0
        || last.plus(FIRST_WAIT.multipliedBy(1L << Math.min(doublings, 10))).isBefore(now);
  }

  private boolean redeliver(Attempt attempt) {
    try {
      deliveries.redeliver(attempt);
      LOG.info("Asked for delivery {} again", attempt.guid());
      return true;
    } catch (GitHubException.Refused e) {
      LOG.warn("Delivery {} is lost. {}", attempt.guid(), e.getMessage());
      return false;
    }
  }
}

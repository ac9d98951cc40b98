package dev.restoaffine.review.verdict;

import dev.restoaffine.review.compare.Fingerprint;
import dev.restoaffine.review.compare.Pairing;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Leave to merge in spite of certain obstacles.
 *
 * @param by the login of who gave it
 * @param keys the {@link Obstacle#key} of each thing that was failing then
 */
public record Waiver(String by, String reason, List<String> keys) {
  private record Waived(Fingerprint fingerprint) implements Fingerprint.Holder {}

  /** The key for a commit whose review could not be finished. */
  public static String unreviewed(String commit) {
    return "unreviewed:" + commit;
  }

  /** Those of the obstacles that it does not cover. A waived finding covers one copy of itself. */
  List<Obstacle> leaves(List<Obstacle> obstacles) {
    List<Waived> waived =
        keys.stream().flatMap(key -> Fingerprint.decode(key).stream()).map(Waived::new).toList();
    Set<Fingerprint> stored = Set.copyOf(waived.stream().map(Waived::fingerprint).toList());
    Set<String> covered = Set.copyOf(keys);
    List<Obstacle.NewError> errors = new ArrayList<>();
    List<Obstacle> left = new ArrayList<>();
    for (Obstacle obstacle : obstacles) {
      if (obstacle instanceof Obstacle.NewError error) {
        if (!error.error().wasAmong(stored)) {
          errors.add(error);
        }
      } else if (!covered.contains(obstacle.key())) {
        left.add(obstacle);
      }
    }
    left.addAll(new Pairing<>(waived, errors).byFingerprint().presentOnly());
    return left;
  }
}

package dev.restoaffine.review.verdict;

import dev.restoaffine.review.settings.Gate;
import java.util.ArrayList;
import java.util.List;

/**
 * Whether a change may be merged.
 *
 * @param obstacles what stands in its way; under the advisory gate, what would
 * @param waivers those that take something away from that
 */
public record Verdict(Conclusion conclusion, List<Obstacle> obstacles, List<Applied> waivers) {
  /** A waiver, and how many obstacles it covers. */
  public record Applied(Waiver waiver, int covered) {}

  public List<String> obstacleKeys() {
    return obstacles.stream().map(Obstacle::key).toList();
  }

  public static Verdict of(Gate gate, List<Obstacle> found, List<Waiver> waivers) {
    List<Obstacle> standing = found;
    List<Applied> applied = new ArrayList<>();
    for (Waiver waiver : waivers) {
      List<Obstacle> left = waiver.leaves(standing);
      if (left.size() < standing.size()) {
        applied.add(new Applied(waiver, standing.size() - left.size()));
      }
      standing = left;
    }
    return new Verdict(
        standing.isEmpty() ? Conclusion.SUCCESS : gate.whenBlocked(), standing, applied);
  }
}

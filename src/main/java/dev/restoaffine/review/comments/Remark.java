package dev.restoaffine.review.comments;

import dev.restoaffine.review.change.Diff;
import dev.restoaffine.review.compare.FileReview;
import dev.restoaffine.review.compare.Fingerprint;
import dev.restoaffine.review.compare.NewFinding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What one comment is about: a finding, or a {@code try} with its arms.
 *
 * @param findings in source order
 * @param anchor the line of the diff on which the comment can stand
 */
public record Remark(List<NewFinding> findings, OptionalInt anchor) implements Fingerprint.Holder {
  public NewFinding lead() {
    return findings.get(0);
  }

  @Override
  public Fingerprint fingerprint() {
    return lead().fingerprint();
  }

  static Stream<Remark> allIn(FileReview file) {
    Map<List<Object>, List<NewFinding>> groups = new LinkedHashMap<>();
    for (NewFinding each : file.introduced()) {
      List<Object> group = List.of(each.finding().rule(), each.finding().groupLine());
      groups.computeIfAbsent(group, key -> new ArrayList<>()).add(each);
    }
    return groups.values().stream().map(group -> of(group, file.file().diff()));
  }

  private static Remark of(List<NewFinding> group, Diff diff) {
    return new Remark(
        group,
        group.stream()
            .flatMapToInt(each -> diff.anchor(each.finding().span()).stream())
            .findFirst());
  }
}

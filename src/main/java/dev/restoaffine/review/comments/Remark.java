package dev.restoaffine.review.comments;

import dev.restoaffine.review.compare.FileReview;
import dev.restoaffine.review.compare.Fingerprint;
import dev.restoaffine.review.compare.NewFinding;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What one comment is about.
 *
 * @param anchor the line of the diff on which the comment can stand
 */
public record Remark(NewFinding subject, OptionalInt anchor) implements Fingerprint.Holder {
  @Override
  public Fingerprint fingerprint() {
    return subject.fingerprint();
  }

  static Stream<Remark> allIn(FileReview file) {
    return file.introduced().stream()
        .map(each -> new Remark(each, file.file().diff().anchor(each.finding().span())));
  }
}

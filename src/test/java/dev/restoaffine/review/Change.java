package dev.restoaffine.review;

import dev.restoaffine.review.change.Blob;
import dev.restoaffine.review.change.Blobs;
import dev.restoaffine.review.change.ChangeSet;
import dev.restoaffine.review.change.ChangedFile;
import dev.restoaffine.review.change.Diff;
import dev.restoaffine.review.settings.SettingsFile;
import dev.restoaffine.review.verdict.Waiver;
import dev.restoaffine.source.Content;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A change held in memory, as texts by path. Only an added file has a patch. */
public record Change(Map<String, String> before, Map<String, String> after) {
  public Review review(Reviewer reviewer, String settings, List<Waiver> waivers) {
    List<ChangedFile> files =
        Stream.concat(before.keySet().stream(), after.keySet().stream())
            .distinct()
            .map(this::file)
            .toList();
    Blobs blobs =
        (revisions, receiver) ->
            revisions.forEach(
                revision -> {
                  String text =
                      (revision.commit().equals("base") ? before : after).get(revision.path());
                  if (text != null) {
                    receiver.accept(revision, new Blob(text, Content.of(text)));
                  }
                });
    return reviewer.review(
        new ChangeSet("base", "head", files, true),
        SettingsFile.read(Content.of(settings)),
        waivers,
        blobs);
  }

  private ChangedFile file(String path) {
    if (!before.containsKey(path)) {
      String patch = "@@ -0,0 +1 @@\n" + after.get(path).replaceAll("(?m)^", "+");
      return new ChangedFile(ChangedFile.Status.ADDED, path, path, null, Diff.parse(patch));
    }
    ChangedFile.Status status =
        after.containsKey(path) ? ChangedFile.Status.MODIFIED : ChangedFile.Status.REMOVED;
    return new ChangedFile(status, path, path, null, Diff.withoutPatch(0, 0));
  }
}

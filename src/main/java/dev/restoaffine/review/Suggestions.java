package dev.restoaffine.review;

import static java.util.Objects.requireNonNull;

import dev.restoaffine.port.Depth;
import dev.restoaffine.port.Port;
import dev.restoaffine.port.Porter;
import dev.restoaffine.rules.Analysis;
import dev.restoaffine.rules.Analyzer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The AffineScript for one review's files, made when asked for: only a few are ever shown. */
public final class Suggestions {
  /** A file is asked for once a comment, but a large one is too costly to keep. */
  private static final int MAX_REMEMBERED_CHARACTERS = 200_000;

  private final Review review;
  private final Blobs blobs;
  private final Analyzer analyzer;
  private final Map<String, Revision> readable = new HashMap<>();
  private final Map<String, Port> remembered = new HashMap<>();

  Suggestions(Review review, Blobs blobs, Analyzer analyzer) {
    this.review = review;
    this.blobs = blobs;
    this.analyzer = analyzer;
    review.files().stream()
        .filter(FileReview::wasRead)
        .forEach(file -> readable.put(file.path(), review.changes().after(file.file())));
  }

  /** The files that have a skeleton; those with new findings come first. */
  public List<String> paths() {
    return review.files().stream()
        .filter(FileReview::wasRead)
        .sorted(Comparator.comparing(file -> file.introduced().isEmpty()))
        .map(FileReview::path)
        .toList();
  }

  /** The port of one of {@link #paths}. It follows the interface file if that changed too. */
  public Port port(String path) {
    Port port = remembered.get(path);
    if (port == null) {
      Analysis signatures = readable.containsKey(path + "i") ? analyze(path + "i") : null;
      port = Porter.port(path, analyze(path), signatures, Depth.BODIES);
      if (port.text().length() <= MAX_REMEMBERED_CHARACTERS) {
        remembered.put(path, port);
      }
    }
    return port;
  }

  private Analysis analyze(String path) {
    Blob blob = blobs.read(requireNonNull(readable.get(path))).orElseThrow();
    return analyzer.analyze(blob.content(), review.settings().ruleOptions());
  }
}

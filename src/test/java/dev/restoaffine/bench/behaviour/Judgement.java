package dev.restoaffine.bench.behaviour;

import java.util.Locale;
import java.util.Map;

/** How one module fared. The evidence maps a file name's ending to what to keep under it. */
public record Judgement(String module, Kind kind, String cause, Map<String, String> evidence) {
  private static final int LONGEST_CAUSE = 130;

  /** Whether a kind counts for the translator, against it, or not at all. */
  enum Weight {
    GOOD,
    BAD,
    APART
  }

  public enum Kind {
    SAME(Weight.GOOD),
    LOADS(Weight.GOOD),
    /** Differs only where ReScript's optimiser changes what the program does. */
    SAME_AS_UNOPTIMISED(Weight.BAD),
    HOLE(Weight.BAD),
    REJECTED(Weight.BAD),
    CRASHED(Weight.BAD),
    DIFFERENT(Weight.BAD),
    NOT_COMPILED_BY_RESCRIPT(Weight.APART),
    NOT_DETERMINISTIC(Weight.APART),
    NEVER_ENDS(Weight.APART),
    CHECKS_WITH_A_HOLE(Weight.APART),
    CHECKS_AND_CALLS_OTHER_MODULES(Weight.APART),
    LACKS_WHAT_THE_ORIGINAL_LACKS(Weight.APART);

    final Weight weight;

    Kind(Weight weight) {
      this.weight = weight;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  Judgement(String module, Kind kind, String cause) {
    this(module, kind, cause, Map.of());
  }

  /** The compiler's refusal of a port. */
  static Judgement rejected(String module, Execution refusal) {
    String output = refusal.err() + refusal.out();
    return new Judgement(module, Kind.REJECTED, refusal.error(), Map.of(".err", output));
  }

  static Judgement notPorted(String module, PortedFolder ports) {
    String first = ports.complaints().lines().findFirst().orElse("");
    return new Judgement(
        module, Kind.CRASHED, "port wrote nothing: " + first, Map.of(".err", ports.complaints()));
  }

  public boolean isFailure() {
    return kind.weight == Weight.BAD;
  }

  /** The cause without what tells one occurrence from the next. */
  public String generalCause() {
    String general =
        cause
            .replaceAll("(file://)?/\\S*/", "")
            .replaceAll("\\S+\\.(affine|res|host)[\\w.:-]*", "FILE")
            .replaceAll(",? line \\d+", "")
            .replaceAll("\\d+", "N");
    return general.substring(0, Math.min(general.length(), LONGEST_CAUSE));
  }
}

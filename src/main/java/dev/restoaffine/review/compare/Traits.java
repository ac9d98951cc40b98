package dev.restoaffine.review.compare;

import dev.restoaffine.rules.Finding;
import dev.restoaffine.rules.RuleId;
import dev.restoaffine.source.SourceText;
import java.util.regex.Pattern;

/**
 * What is left of a finding when it is renamed, moved or edited. Unlike a {@link Fingerprint}, this
 * is never stored.
 *
 * @param surroundings the words of the few lines around its start
 * @param unnamed its code without a name that may change: a global's, or a callee's
 */
record Traits(Likeness lines, Likeness words, Likeness surroundings, Likeness unnamed) {
  /** Less than this is too common to be recognised: {@code throw(exn)} has three parts. */
  private static final int MIN_WORD_PARTS = 14;

  private static final int MIN_LINES = 3;
  private static final double HALF = 0.5;
  private static final double MOST = 0.7;
  private static final int LINES_AROUND = 5;
  private static final int CHARACTERS_AROUND = 400;

  private static final Pattern RAW_OPENING = Pattern.compile("^%[%\\w. ]*+");
  private static final Pattern GLOBAL = Pattern.compile("^(?:let|and)\\s++\\w++|^[\\w.]++");
  private static final Pattern CALLEE =
      Pattern.compile("\\b[a-z_]\\w*+(?=\\()|(?<=->[\\w.]{0,80})\\b[a-z_]\\w*+");
  private static final Pattern CALLEES_MODULE =
      Pattern.compile("\\b[A-Z]\\w*+(?=\\.[a-z_]\\w*+\\([^)])");

  static Traits of(Finding finding, String code, SourceText source) {
    return new Traits(
        Likeness.ofLines(code),
        Likeness.ofWords(RAW_OPENING.matcher(code).replaceFirst("")),
        Likeness.ofWords(surroundings(source, finding)),
        unnamed(finding.rule(), code));
  }

  /** Whether the two are one construct, wherever each stands. */
  boolean resemble(Traits other, RuleId rule) {
    // A long function may also be what is left of a longer one.
    double shared =
        rule == RuleId.OVERSIZED_FUNCTION
            ? words.overlap(other.words)
            : words.sameness(other.words);
    return (Math.max(lines.size(), other.lines.size()) >= MIN_LINES
            && lines.sameness(other.lines) >= HALF)
        || (areTelling(words, other.words) && shared >= MOST);
  }

  /** Whether they are, given that both stand in one file. */
  boolean resembleInOneFile(Traits other, RuleId rule, boolean sameOwner) {
    return switch (rule) {
      case RAW_JS ->
          words.size() != other.words.size()
              && (sameOwner || areTelling(words, other.words) || lines.size() >= MIN_LINES)
              && words.overlap(other.words) >= MOST;
      case MUTABLE_GLOBAL, SIDE_EFFECT_IMPORT -> unnamed.overlap(other.unnamed) > 0;
      case OVERSIZED_FUNCTION -> false;
      case UNTYPED_EXCEPTION, INLINE_CALLBACK_RECORD ->
          areTelling(surroundings, other.surroundings)
              && surroundings.sameness(other.surroundings) >= HALF;
    };
  }

  int roughBytes() {
    return 150 + Integer.BYTES * (lines.size() + words.size() + surroundings.size());
  }

  private static boolean areTelling(Likeness one, Likeness other) {
    return Math.min(one.size(), other.size()) >= MIN_WORD_PARTS;
  }

  /** Another module's function of the same name is the same callee only if it is given the same. */
  private static Likeness unnamed(RuleId rule, String code) {
    if (rule == RuleId.MUTABLE_GLOBAL) {
      return Likeness.of(Sighting.withoutLayout(GLOBAL.matcher(code).replaceFirst("")));
    }
    if (rule != RuleId.SIDE_EFFECT_IMPORT) {
      return Likeness.of();
    }
    String compact = Sighting.withoutLayout(code);
    return Likeness.of(
        CALLEE.matcher(compact).replaceAll(""), CALLEES_MODULE.matcher(compact).replaceAll(""));
  }

  /** Stops at a blank line or another top-level statement: neighbours say nothing about it. */
  private static String surroundings(SourceText source, Finding finding) {
    int line = finding.span().line();
    int first = line;
    while (first > Math.max(1, line - LINES_AROUND) && !startsAnew(source, first)) {
      first--;
    }
    int last = line;
    while (last < Math.min(source.lineCount(), line + LINES_AROUND)
        && !startsAnew(source, last + 1)) {
      last++;
    }
    int start = source.lineStart(line);
    return source
        .text()
        .substring(
            Math.max(source.lineStart(first), start - CHARACTERS_AROUND),
            Math.min(source.lineEnd(last), start + CHARACTERS_AROUND));
  }

  private static boolean startsAnew(SourceText source, int line) {
    int start = source.lineStart(line);
    return start == source.lineEnd(line) || Character.isLetter(source.text().charAt(start));
  }
}

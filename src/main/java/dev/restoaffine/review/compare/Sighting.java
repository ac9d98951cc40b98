package dev.restoaffine.review.compare;

import dev.restoaffine.rules.Engine;
import dev.restoaffine.rules.Finding;
import dev.restoaffine.source.SourceText;
import dev.restoaffine.source.Span;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A finding, with what is needed to recognise it in another version of the code.
 *
 * @param lines a hash of each of its lines that says something
 */
record Sighting(Finding finding, Fingerprint fingerprint, Set<Integer> lines)
    implements Fingerprint.Holder {
  /** Findings nest, so without a bound the work would grow with the square of a file's length. */
  private static final int MAX_CHARACTERS = 8_000;

  private static final int MAX_OWNER_CHARACTERS = 200;
  private static final int MIN_LINES_TO_RESEMBLE = 3;

  /** White space, and the trailing commas that the formatter adds when it breaks a line. */
  private static final Pattern LAYOUT = Pattern.compile("\\s++|,(?=\\s*+[)\\]}])");

  /** The fingerprints are of no file yet: the same content may stand at several paths. */
  static List<Sighting> of(List<Finding> findings, Engine engine, SourceText source) {
    if (findings.isEmpty()) {
      return List.of();
    }
    BitSet statements = statementLines(source);
    return findings.stream()
        .map(finding -> of(finding, owner(finding, source, statements), engine, source))
        .toList();
  }

  private static Sighting of(Finding finding, String owner, Engine engine, SourceText source) {
    Span span = finding.span();
    int start = source.offset(span.line(), span.column());
    int end = Math.min(source.offset(span.endLine(), span.endColumn()), start + MAX_CHARACTERS);
    String text = source.text().substring(start, end);
    String code = withoutLayout(text);
    Fingerprint fingerprint =
        new Fingerprint(
            finding.rule(),
            engine,
            0,
            Fingerprint.hash(code),
            Fingerprint.hash(owner + "\n" + kind(finding, code)),
            Fingerprint.hash(withoutLayout(finding.excerpt())));
    return new Sighting(finding, fingerprint, lineHashes(text));
  }

  Sighting inFile(String path) {
    return new Sighting(finding, fingerprint.inFile(path), lines);
  }

  /** Whether the two are one construct of several lines, at least half of which are the same. */
  boolean resembles(Sighting other) {
    int size = Math.max(lines.size(), other.lines.size());
    return finding.rule() == other.finding.rule()
        && size >= MIN_LINES_TO_RESEMBLE
        && 2 * lines.stream().filter(other.lines::contains).count() >= size;
  }

  /**
   * An edit inside a {@code try} or a long function introduces nothing, nor does {@code throw} for
   * {@code raise}. Other raw JavaScript or another import does, so for those the code itself is the
   * kind.
   */
  private static String kind(Finding finding, String code) {
    return switch (finding.rule()) {
      case RAW_JS, SIDE_EFFECT_IMPORT -> code;
      case UNTYPED_EXCEPTION, MUTABLE_GLOBAL, INLINE_CALLBACK_RECORD, OVERSIZED_FUNCTION ->
          finding.construct();
    };
  }

  /** A statement, such as a {@code describe(…)}, has no name but its first line. */
  private static String owner(Finding finding, SourceText source, BitSet statements) {
    if (!finding.declaration().isEmpty()) {
      return finding.declaration();
    }
    int line = Math.max(1, statements.previousSetBit(finding.span().line()));
    int start = source.lineStart(line);
    int end = Math.min(source.lineEnd(line), start + MAX_OWNER_CHARACTERS);
    return withoutLayout(source.text().substring(start, end));
  }

  /** By the layout, so that both engines agree. */
  private static BitSet statementLines(SourceText source) {
    BitSet lines = new BitSet();
    for (int line = 1; line <= source.lineCount(); line++) {
      int start = source.lineStart(line);
      lines.set(
          line, start < source.text().length() && Character.isLetter(source.text().charAt(start)));
    }
    return lines;
  }

  private static Set<Integer> lineHashes(String text) {
    return text.lines()
        .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
        .map(line -> withoutLayout(line).hashCode())
        .collect(Collectors.toUnmodifiableSet());
  }

  private static String withoutLayout(String text) {
    return LAYOUT.matcher(text).replaceAll("");
  }
}

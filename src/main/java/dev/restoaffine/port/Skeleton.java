package dev.restoaffine.port;

import dev.restoaffine.port.affine.Identifiers;
import dev.restoaffine.port.affine.Literals;
import dev.restoaffine.rules.Finding;
import dev.restoaffine.rules.RuleId;
import dev.restoaffine.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What surrounds the declarations: the header, its markers, and the quoted original. */
final class Skeleton {
  private final String fileName;
  private final SourceText source;
  private final List<Finding> findings;

  Skeleton(String path, SourceText source, List<Finding> findings) {
    this.fileName = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    this.source = source;
    this.findings = findings;
  }

  String moduleName() {
    return Identifiers.module(fileName.replaceFirst("\\.resi?$", ""));
  }

  Port untranslated(String reason) {
    return new Port(around("Nothing was translated: " + reason, List.of()), Map.of(), Totals.NONE);
  }

  List<String> around(String status, List<String> declarations) {
    List<String> pieces = new ArrayList<>();
    pieces.add(header(status));
    pieces.addAll(declarations);
    pieces.add(quotedOriginal());
    return pieces;
  }

  private String header(String status) {
    List<String> lines = new ArrayList<>();
    lines.add("Ported from " + fileName + " by res-to-affine.");
    lines.add(status);
    if (!findings.isEmpty()) {
      lines.add("");
      lines.add("To redesign:");
    }
    for (Finding finding : findings) {
      RuleId rule = finding.rule();
      lines.add(
          "  - [" + rule.id() + "] line " + finding.span().line() + ": " + rule.guide().advice());
      lines.add("      " + withoutPragma(finding.excerpt()));
    }
    return comments(lines.stream()) + "\nmodule " + moduleName() + ";\n";
  }

  /** Above the module line, a comment that starts with "face" chooses another syntax. */
  private static String withoutPragma(String excerpt) {
    return excerpt.strip().regionMatches(true, 0, "face", 0, 4) ? "> " + excerpt : excerpt;
  }

  private String quotedOriginal() {
    Stream<String> lines = IntStream.rangeClosed(1, source.lineCount()).mapToObj(source::line);
    return "\n" + comments(Stream.concat(Stream.of("---- The original, " + fileName), lines));
  }

  private static String comments(Stream<String> lines) {
    return lines.map(line -> Literals.comment(line) + "\n").collect(Collectors.joining());
  }
}

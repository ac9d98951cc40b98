package dev.restoaffine.port;

import dev.restoaffine.port.common.Budget;
import dev.restoaffine.port.infer.declarations.FileDeclarer;
import dev.restoaffine.port.infer.modules.StandardLibrary;
import dev.restoaffine.port.lower.declarations.Redesigns;
import dev.restoaffine.port.read.ItemReader;
import dev.restoaffine.port.typed.TypedModule;
import dev.restoaffine.port.types.Types;
import dev.restoaffine.rules.Analysis;
import dev.restoaffine.rules.Finding;
import dev.restoaffine.syntax.SyntaxTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The redesigns that review comments show. It shares nothing with a port of the same file. */
public final class Suggester {
  private Suggester() {}

  /** A few lines for each of these findings of the file. */
  public static Map<Finding, String> suggest(
      String path, Analysis analysis, @Nullable Analysis interfaceFile, List<Finding> findings) {
    SyntaxTree tree = analysis.tree();
    SyntaxTree signature = interfaceFile == null ? null : interfaceFile.tree();
    Map<Finding, String> found = new HashMap<>();
    if (tree != null) {
      found.putAll(Porter.bounded(() -> typed(path, tree, signature, findings), why -> Map.of()));
    }
    findings.forEach(finding -> found.computeIfAbsent(finding, UntypedSuggestions::of));
    return found;
  }

  private static Map<Finding, String> typed(
      String path, SyntaxTree tree, @Nullable SyntaxTree signature, List<Finding> findings) {
    Types types = new Types(new Budget(tree.source().text().length()));
    TypedModule module =
        FileDeclarer.declare(
            new Skeleton(path, tree.source(), findings).fileName(),
            ItemReader.read(tree),
            signature == null ? null : ItemReader.read(signature),
            StandardLibrary.of(tree.grammar()),
            types);
    return Redesigns.suggestions(module, types, findings);
  }
}

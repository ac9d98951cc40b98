package dev.restoaffine.port;

import dev.restoaffine.port.affine.Decl;
import dev.restoaffine.port.affine.Preamble;
import dev.restoaffine.port.affine.Printer;
import dev.restoaffine.port.common.Budget;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.infer.declarations.FileDeclarer;
import dev.restoaffine.port.infer.modules.StandardLibrary;
import dev.restoaffine.port.javascript.CaseLayouts;
import dev.restoaffine.port.library.Support;
import dev.restoaffine.port.lower.Tally;
import dev.restoaffine.port.lower.declarations.ModuleLowering;
import dev.restoaffine.port.read.ItemReader;
import dev.restoaffine.port.typed.TypedModule;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Types;
import dev.restoaffine.rules.Finding;
import dev.restoaffine.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stages, from a syntax tree to text. */
final class Translation {
  private Translation() {}

  static Port of(
      Skeleton skeleton,
      SyntaxTree tree,
      @Nullable SyntaxTree signature,
      List<Finding> findings,
      Depth depth) {
    int length =
        tree.source().text().length()
            + (signature == null ? 0 : signature.source().text().length());
    Types types = new Types(new Budget(length));
    TypedModule module =
        FileDeclarer.declare(
            skeleton.fileName(),
            ItemReader.read(tree),
            signature == null ? null : ItemReader.read(signature),
            StandardLibrary.of(tree.grammar()),
            types);
    ModuleLowering.Lowered lowered =
        ModuleLowering.lower(module, types, findings, depth == Depth.BODIES);
    Tally tally = lowered.tally();
    Totals totals =
        new Totals(
            tally.declarations(),
            tally.declarationsPorted(),
            tally.functions(),
            tally.functionsWithoutHoles(),
            tally.holes());
    List<String> needed = Printer.print(lowered.needed());
    List<String> own = Printer.print(lowered.own());
    Set<String> words =
        Support.withUsedBy(Preamble.wordsOf(String.join("", Lists.concat(needed, own))));
    if (words.contains(Builtins.CONS)) {
      lowered.host().layOut(Builtins.NIL, 0, CaseLayouts.LIST_END);
      lowered.host().layOut(Builtins.CONS, 2, CaseLayouts.LIST_CELL);
    }
    return skeleton.around(
        Lists.concat(Printer.print(supportFor(words)), needed),
        own,
        module.declarations().stream().map(each -> each.origin().span()).toList(),
        lowered.host().text(module.name()),
        totals);
  }

  /** The imports and the support code that some AffineScript turns out to use. */
  static List<Decl> supportFor(Set<String> words) {
    List<Decl> support = Support.declarations(words);
    List<Decl> above = new ArrayList<>(Preamble.imports(words));

    above.addAll(Preamble.todo(words));
    if (!support.isEmpty()) {
      above.add(
          Decl.heading(
              "Support: what ReScript has built in, and ways around the compiler's faults"));
      above.addAll(support);
    }
    return above;
  }
}

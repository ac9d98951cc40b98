package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Expression;
import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.ast.Item;
import dev.restoaffine.port.ast.SourcePattern;
import dev.restoaffine.port.common.Origin;
import dev.restoaffine.port.infer.scope.Context;
import dev.restoaffine.port.infer.scope.Meaning;
import dev.restoaffine.port.infer.scope.Scope;
import dev.restoaffine.port.typed.Binder;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Declaration;
import dev.restoaffine.port.typed.Global;
import dev.restoaffine.port.typed.Local;
import dev.restoaffine.port.typed.Routine;
import dev.restoaffine.port.typed.Site;
import dev.restoaffine.port.typed.Step;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.rules.RuleId;
import dev.restoaffine.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Declares what a module does without giving it one name: statements, and lets with a pattern. */
final class StatementDeclarer {
  /** What a statement's raw block or handlers are named after. */
  private static final String NAME = "setup";

  private final Inference inference;
  private final FindingSites findings;
  private final Scope scope;
  private final Exports exports;

  StatementDeclarer(Inference inference, Scope scope, Exports exports) {
    this.inference = inference;
    this.findings = inference.findings();
    this.scope = scope;
    this.exports = exports;
  }

  Declaration statement(Item.Statement statement) {
    Context context = Context.topLevel(scope, NAME, true);
    return statement(
        context,
        inference.blocks.statement(context, statement.expression()),
        null,
        statement.origin());
  }

  /** {@code let _ = …} is a statement; any other pattern makes a constant of each of its names. */
  List<Declaration> declare(Item.Binding binding, Map<String, Meaning> defined) {
    SourcePattern pattern = binding.pattern().bare();
    boolean isStatement =
        pattern instanceof SourcePattern.Any || pattern instanceof SourcePattern.Literal;
    Context context = Context.topLevel(scope, NAME, isStatement);
    Term value =
        inference.check(
            context, binding.value(), inference.patterns.annotation(context, binding.pattern()));
    if (isStatement) {
      return List.of(statement(context, value, sideEffectImport(binding), binding.origin()));
    }
    try {
      Binder binder = inference.patterns.check(context, pattern, value.type(), new HashMap<>());
      return constants(context, binding, binder, value, defined);
    } catch (UnportableException unportable) {
      Term hole = inference.hole(unportable.at(binding.origin().line()), Builtins.UNIT);
      return List.of(statement(context, hole, null, binding.origin()));
    }
  }

  private Declaration statement(
      Context context, Term term, @Nullable String registers, Origin origin) {
    findings.describeFailures(context, new Routine(List.of(), term, false, Set.of()), origin);
    return new Declaration.Statement(term, context.footprint(), registers, origin);
  }

  /** What the binding loads, if it is reported as a side-effect import. */
  private @Nullable String sideEffectImport(Item.Binding binding) {
    Span span = binding.origin().span();
    if (!findings.covers(RuleId.SIDE_EFFECT_IMPORT, span)) {
      return null;
    }
    String loaded = loadedBy(binding.value());
    findings.describe(RuleId.SIDE_EFFECT_IMPORT, span, Site.of(loaded, List.of(), Builtins.UNIT));
    return loaded;
  }

  private static String loadedBy(Expression value) {
    if (value.form() instanceof Form.Call call) {
      return loadedBy(call.function());
    }
    return value.form() instanceof Form.Name name && !name.name().isPlain()
        ? name.name().dotted()
        : "line" + value.line();
  }

  /** One hidden constant for the whole value, and one for each name that takes a part of it. */
  private List<Declaration> constants(
      Context context,
      Item.Binding binding,
      Binder pattern,
      Term value,
      Map<String, Meaning> defined) {
    Origin origin = binding.origin();
    List<Local> variables = pattern.variables();
    String name =
        variables.stream().map(Local::name).collect(Collectors.joining("_", "", "_source"));
    inference.unifier().shareWithFile(value.type());
    findings.describeFailures(context, new Routine(List.of(), value, false, Set.of()), origin);
    Global whole = exports.global(name, Global.Kind.CONSTANT, value.type(), context, false);
    List<Declaration> declared =
        new ArrayList<>(List.of(new Declaration.Value(whole, value, origin)));
    for (Local local : variables) {
      inference.types().budget().output(variables.size());
      Context own = Context.topLevel(scope, local.name(), false);
      own.footprint().use(whole, true);
      Step takeApart = new Step.Let(pattern.keeping(local), value.as(new Core.Read(whole)));
      Global global =
          exports.global(local.name(), Global.Kind.CONSTANT, local.type(), own, binding.exported());
      defined.put(local.name(), new Meaning.OfGlobal(global));
      declared.add(
          new Declaration.Value(
              global,
              Term.use(local, origin.line()).after(List.of(takeApart)),
              new Origin(origin.span(), List.of())));
    }
    return declared;
  }
}

package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.ast.Item;
import dev.restoaffine.port.ast.SourcePattern;
import dev.restoaffine.port.ast.SourceType;
import dev.restoaffine.port.common.Effect;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.Origin;
import dev.restoaffine.port.infer.scope.Context;
import dev.restoaffine.port.infer.scope.Meaning;
import dev.restoaffine.port.infer.scope.Scope;
import dev.restoaffine.port.infer.scope.TypeScope;
import dev.restoaffine.port.redesign.Sketches;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Declaration;
import dev.restoaffine.port.typed.Global;
import dev.restoaffine.port.typed.Routine;
import dev.restoaffine.port.typed.Site;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import dev.restoaffine.port.types.Types;
import dev.restoaffine.rules.RuleId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Declares the functions, constants and externals of one module. */
final class ValueDeclarer {
  private record PendingFunction(Global global, FunctionChecker.Head head, Origin origin) {}

  private final Inference inference;
  private final Types types;
  private final FindingSites findings;
  private final Scope scope;
  private final Exports exports;
  private final StatementDeclarer statements;

  ValueDeclarer(Inference inference, Scope scope, Exports exports) {
    this.inference = inference;
    this.types = inference.types();
    this.findings = inference.findings();
    this.scope = scope;
    this.exports = exports;
    this.statements = new StatementDeclarer(inference, scope, exports);
  }

  List<Declaration> declare(Item.Let let) {
    Map<String, Meaning> defined = new LinkedHashMap<>();
    List<PendingFunction> functions = new ArrayList<>();
    List<Item.Binding> others = new ArrayList<>();
    for (Item.Binding binding : let.bindings()) {
      if (!binding.name().isEmpty() && binding.value().form() instanceof Form.Lambda lambda) {
        functions.add(announce(binding, lambda));
        defined.put(binding.name(), new Meaning.OfGlobal(Lists.last(functions).global()));
      } else {
        others.add(binding);
      }
    }
    if (let.recursive()) {
      defined.forEach(scope::bind);
    }
    List<Declaration> declared = new ArrayList<>();
    for (Item.Binding binding : others) {
      if (binding.name().isEmpty()) {
        declared.addAll(statements.declare(binding, defined));
      } else {
        declared.add(let.recursive() ? recursiveValue(binding) : value(binding, defined));
      }
    }
    functions.forEach(function -> declared.add(finish(function)));
    functions.forEach(
        function -> types.generalise(function.global().type(), TypeVariable.FILE_LEVEL));
    defined.forEach(scope::bind);
    return declared;
  }

  Declaration declare(Item.External external) {
    Context context = contextOf(external.name());
    Type type = inference.resolver().resolve(context, external.type());
    types.generalise(type, TypeVariable.FILE_LEVEL);
    context.footprint().add(Effect.CHANGE);
    Global global = exports.global(external.name(), Global.Kind.EXTERNAL, type, context, true);
    scope.bind(external.name(), new Meaning.OfGlobal(global));
    String binding = external.javaScriptName();
    return new Declaration.External(
        global,
        binding == null ? external.origin() : external.origin().with("JavaScript: " + binding));
  }

  Declaration declare(Item.Statement statement) {
    return statements.statement(statement);
  }

  private PendingFunction announce(Item.Binding binding, Form.Lambda lambda) {
    Context context = contextOf(binding.name());
    FunctionChecker.Head head = inference.functions.head(context, binding.value(), lambda);
    inference.unify(head.type(), declaredType(context, binding));
    Global.Kind kind = lambda.async() ? Global.Kind.ASYNC_FUNCTION : Global.Kind.FUNCTION;
    return new PendingFunction(
        exports.global(binding, kind, head.type(), context), head, exports.originOf(binding));
  }

  private Declaration finish(PendingFunction function) {
    Routine routine = inference.functions.body(function.head());
    findings.describeFailures(function.head().context(), routine, function.origin());
    return new Declaration.Function(function.global(), routine, function.origin());
  }

  private Declaration value(Item.Binding binding, Map<String, Meaning> defined) {
    Context context = contextOf(binding.name());
    Type type = declaredType(context, binding);
    Origin origin = exports.originOf(binding);
    if (binding.value().form() instanceof Form.Raw) {
      findings.describe(RuleId.RAW_JS, origin.span(), Site.of(context.name(), List.of(), type));
    }
    Term value = inference.check(context, binding.value(), type);
    inference.unifier().shareWithFile(type);
    findings.describeFailures(context, new Routine(List.of(), value, false, Set.of()), origin);
    Declaration.OfGlobal declared = asDeclaration(binding, context, value, origin);
    defined.put(binding.name(), meaningOf(binding, declared.global()));
    return declared;
  }

  private Declaration.OfGlobal asDeclaration(
      Item.Binding binding, Context context, Term value, Origin origin) {
    if (value.core() instanceof Core.Raw raw) {
      Origin withText =
          new Origin(
              origin.span(), Lists.concat(origin.comments(), Sketches.rawNote(raw.javaScript())));
      return new Declaration.External(
          exports.global(binding, Global.Kind.EXTERNAL, value.type(), context), withText);
    }
    if (!findings.covers(RuleId.MUTABLE_GLOBAL, origin.span())) {
      return new Declaration.Value(
          exports.global(binding, Global.Kind.CONSTANT, value.type(), context), value, origin);
    }
    Term first =
        value.core() instanceof Core.Struct ref
            ? ref.fields().getOrDefault(Builtins.CONTENTS, value)
            : value;
    findings.describe(
        RuleId.MUTABLE_GLOBAL, origin.span(), Site.of(binding.name(), List.of(), first.type()));
    return new Declaration.Value(
        exports.global(binding, Global.Kind.STATE, value.type(), context), first, origin);
  }

  /** Another name for a function stays that function, with its labels and its generic type. */
  private Meaning meaningOf(Item.Binding binding, Global constant) {
    if (binding.pattern() instanceof SourcePattern.Variable
        && binding.value().form() instanceof Form.Name name) {
      Meaning meaning = scope.value(name.name());
      if (meaning instanceof Meaning.Elsewhere
          || types.resolve(constant.type()) instanceof Type.Function) {
        return meaning;
      }
    }
    return new Meaning.OfGlobal(constant);
  }

  private Declaration recursiveValue(Item.Binding binding) {
    Context context = contextOf(binding.name());
    Term hole =
        inference.hole(
            UnportableException.recursiveValue().at(binding.origin().line()),
            declaredType(context, binding));
    inference.unifier().shareWithFile(hole.type());
    Global global = exports.global(binding, Global.Kind.CONSTANT, hole.type(), context);
    scope.bind(binding.name(), new Meaning.OfGlobal(global));
    return new Declaration.Value(global, hole, binding.origin());
  }

  private Type declaredType(Context context, Item.Binding binding) {
    SourceType specified = exports.typeOf(binding);
    return specified == null
        ? inference.patterns.annotation(context, binding.pattern())
        : inference
            .resolver()
            .resolve(scope, TypeScope.annotations(context.level()), specified, "");
  }

  private Context contextOf(String name) {
    return Context.topLevel(scope, scope.qualify(name).dotted(), false);
  }
}

package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Expression;
import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.ast.Item;
import dev.restoaffine.port.ast.SourcePattern;
import dev.restoaffine.port.common.Effect;
import dev.restoaffine.port.common.Gap;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.Origin;
import dev.restoaffine.port.redesign.Sketches;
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
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import dev.restoaffine.port.types.Types;
import dev.restoaffine.rules.RuleId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Declares the functions, constants, externals and statements of one module. */
final class ValueDeclarer {
  private final Inference inference;
  private final Types types;
  private final Scope scope;
  private final Signature signature;

  /** Of the bindings of one name, only the last is the module's, and has the signature's type. */
  private final Map<String, Item.Binding> lastBindings = new HashMap<>();

  private record PendingFunction(Global global, FunctionChecker.Head head, Origin origin) {}

  ValueDeclarer(Inference inference, Scope scope, List<Item> items, Signature signature) {
    this.inference = inference;
    this.types = inference.types();
    this.scope = scope;
    this.signature = signature;
    for (Item item : items) {
      if (item instanceof Item.Let let) {
        let.bindings().forEach(binding -> lastBindings.put(nameOf(binding), binding));
      }
    }
  }

  List<Declaration> declare(Item.Let let) {
    Map<String, Meaning> defined = new LinkedHashMap<>();
    List<PendingFunction> functions = new ArrayList<>();
    List<Item.Binding> others = new ArrayList<>();
    for (Item.Binding binding : let.bindings()) {
      if (!nameOf(binding).isEmpty() && binding.value().form() instanceof Form.Lambda lambda) {
        PendingFunction function = announce(binding, lambda);
        functions.add(function);
        defined.put(nameOf(binding), new Meaning.OfGlobal(function.global()));
      } else {
        others.add(binding);
      }
    }
    if (let.recursive()) {
      defined.forEach(scope::bind);
    }
    List<Declaration> declared = new ArrayList<>();
    for (Item.Binding binding : others) {
      declared.addAll(let.recursive() ? List.of(recursiveValue(binding)) : value(binding, defined));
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
    Global global = global(external.name(), Global.Kind.EXTERNAL, type, context, true);
    scope.bind(external.name(), new Meaning.OfGlobal(global));
    String binding = external.javaScriptName();
    return new Declaration.External(
        global,
        binding == null ? external.origin() : external.origin().with("JavaScript: " + binding));
  }

  Declaration statement(Expression expression, Origin origin) {
    Context context = Context.topLevel(scope, "setup", true);
    return statement(context, inference.blocks.statement(context, expression), null, origin);
  }

  private Declaration statement(
      Context context, Term term, @Nullable String registers, Origin origin) {
    describeFailures(context, List.of(), Builtins.UNIT, false, origin);
    return new Declaration.Statement(term, context.footprint(), registers, origin);
  }

  private PendingFunction announce(Item.Binding binding, Form.Lambda lambda) {
    Context context = contextOf(nameOf(binding));
    FunctionChecker.Head head = inference.functions.head(context, binding.value(), lambda);
    inference.unify(head.type(), declaredType(context, binding));
    Global.Kind kind = lambda.async() ? Global.Kind.ASYNC_FUNCTION : Global.Kind.FUNCTION;
    return new PendingFunction(
        global(binding, kind, head.type(), context), head, originOf(binding));
  }

  private Declaration finish(PendingFunction function) {
    Routine routine = inference.functions.body(function.head());
    describeFailures(
        function.head().context(),
        routine.params(),
        routine.body().type(),
        routine.async(),
        function.origin());
    return new Declaration.Function(function.global(), routine, function.origin());
  }

  private List<Declaration> value(Item.Binding binding, Map<String, Meaning> defined) {
    String name = nameOf(binding);
    if (name.isEmpty()) {
      return unnamed(binding, defined);
    }
    Context context = contextOf(name);
    Type type = declaredType(context, binding);
    Origin origin = originOf(binding);
    if (binding.value().form() instanceof Form.Raw) {
      inference
          .findings()
          .describe(RuleId.RAW_JS, origin.span(), Site.of(context.name(), List.of(), type));
    }
    Term value = inference.check(context, binding.value(), type);
    inference.unifier().shareWithFile(type);
    describeFailures(context, List.of(), value.type(), false, origin);
    if (value.core() instanceof Core.Raw raw) {
      Global global = global(binding, Global.Kind.EXTERNAL, value.type(), context);
      defined.put(name, new Meaning.OfGlobal(global));
      return List.of(
          new Declaration.External(
              global,
              new Origin(
                  origin.span(),
                  Lists.concat(origin.comments(), Sketches.rawNote(raw.javaScript())))));
    }
    boolean isState = inference.findings().startsWithin(RuleId.MUTABLE_GLOBAL, origin.span());
    if (isState) {
      inference
          .findings()
          .describe(
              RuleId.MUTABLE_GLOBAL,
              origin.span(),
              Site.of(name, List.of(), stateOf(value).type()));
    }
    Global global =
        global(binding, isState ? Global.Kind.STATE : Global.Kind.CONSTANT, value.type(), context);
    defined.put(name, isState ? new Meaning.OfGlobal(global) : meaningOf(binding, global));
    return List.of(new Declaration.Value(global, isState ? stateOf(value) : value, origin));
  }

  private static Term stateOf(Term value) {
    return value.core() instanceof Core.Struct ref
        ? ref.fields().getOrDefault(Builtins.CONTENTS, value)
        : value;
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
    Context context = contextOf(nameOf(binding));
    Gap gap =
        new Gap(
            HoleCause.OTHER,
            "only functions can be recursive in AffineScript",
            binding.origin().line());
    Term hole = inference.hole(gap, declaredType(context, binding));
    inference.unifier().shareWithFile(hole.type());
    Global global = global(binding, Global.Kind.CONSTANT, hole.type(), context);
    scope.bind(nameOf(binding), new Meaning.OfGlobal(global));
    return new Declaration.Value(global, hole, binding.origin());
  }

  /** {@code let _ = …} is a statement; any other pattern makes a constant of each of its names. */
  private List<Declaration> unnamed(Item.Binding binding, Map<String, Meaning> defined) {
    Origin origin = binding.origin();
    SourcePattern pattern = binding.pattern().bare();
    boolean isStatement =
        pattern instanceof SourcePattern.Any || pattern instanceof SourcePattern.Literal;
    Context context = Context.topLevel(scope, "setup", isStatement);
    Term value =
        inference.check(
            context, binding.value(), inference.patterns.annotation(context, binding.pattern()));
    if (isStatement) {
      boolean imports = inference.findings().startsWithin(RuleId.SIDE_EFFECT_IMPORT, origin.span());
      String loaded = loadedBy(binding.value());
      inference
          .findings()
          .describe(
              RuleId.SIDE_EFFECT_IMPORT, origin.span(), Site.of(loaded, List.of(), Builtins.UNIT));
      return List.of(statement(context, value, imports ? loaded : null, origin));
    }
    Map<String, Local> variables = new LinkedHashMap<>();
    Term matched =
        inference.orHole(
            binding.value(),
            value.type(),
            () -> {
              Binder binder = inference.patterns.check(context, pattern, value.type(), variables);
              return new Core.Match(value, List.of(new Core.Arm(binder, null, value)));
            });
    inference.unifier().shareWithFile(value.type());
    if (!(matched.core() instanceof Core.Match match)) {
      return List.of(statement(context, matched, null, origin));
    }
    Global whole =
        global(
            String.join("_", variables.keySet()) + "_source",
            Global.Kind.CONSTANT,
            value.type(),
            context,
            false);
    List<Declaration> declared =
        new ArrayList<>(List.of(new Declaration.Value(whole, value, origin)));
    for (Local local : variables.values()) {
      Context own = contextOf(local.name());
      own.footprint().use(whole, true);
      Binder only = match.arms().get(0).pattern().keeping(local);
      types.budget().spend(variables.size());
      Term part =
          Term.use(local, origin.line())
              .after(List.of(new Step.Let(only, value.as(new Core.Read(whole)))));
      Global global =
          global(local.name(), Global.Kind.CONSTANT, local.type(), own, binding.exported());
      defined.put(local.name(), new Meaning.OfGlobal(global));
      declared.add(new Declaration.Value(global, part, new Origin(origin.span(), List.of())));
    }
    return declared;
  }

  private static String loadedBy(Expression value) {
    if (value.form() instanceof Form.Call call) {
      return loadedBy(call.function());
    }
    return value.form() instanceof Form.Name name && !name.name().isPlain()
        ? name.name().dotted()
        : "line" + value.line();
  }

  private void describeFailures(
      Context context, List<Local> params, Type result, boolean async, Origin origin) {
    Site site = new Site(context.name(), params, result, async, context.footprint().exceptions());
    inference.findings().describe(RuleId.UNTYPED_EXCEPTION, origin.span(), site);
  }

  private Type declaredType(Context context, Item.Binding binding) {
    Type annotated = inference.patterns.annotation(context, binding.pattern());
    Item.External specified = specificationOf(binding);
    if (specified != null && !(binding.pattern() instanceof SourcePattern.Annotated)) {
      return inference
          .resolver()
          .resolve(scope, TypeScope.annotations(context.level()), specified.type(), "");
    }
    return annotated;
  }

  /** With the interface's comments, which is where documentation is usually kept. */
  private Origin originOf(Item.Binding binding) {
    Item.External specified = specificationOf(binding);
    if (specified == null) {
      return binding.origin();
    }
    List<String> documented = specified.origin().comments();
    Set<String> repeated = Set.copyOf(documented);
    List<String> own =
        binding.origin().comments().stream().filter(line -> !repeated.contains(line)).toList();
    return new Origin(binding.origin().span(), Lists.concat(documented, own));
  }

  private Item.@Nullable External specificationOf(Item.Binding binding) {
    return isLast(binding) ? signature.value(nameOf(binding)) : null;
  }

  private boolean isLast(Item.Binding binding) {
    Item.Binding last = lastBindings.get(nameOf(binding));
    return last != null && last.origin().span().equals(binding.origin().span());
  }

  private Global global(Item.Binding binding, Global.Kind kind, Type type, Context context) {
    return global(nameOf(binding), kind, type, context, binding.exported() && isLast(binding));
  }

  private Global global(
      String name, Global.Kind kind, Type type, Context context, boolean exported) {
    return new Global(
        scope.qualify(name), kind, type, context.footprint(), exported && !signature.hides(name));
  }

  private Context contextOf(String name) {
    return Context.topLevel(scope, scope.qualify(name).dotted(), false);
  }

  private static String nameOf(Item.Binding binding) {
    return binding.pattern().bare() instanceof SourcePattern.Variable variable
        ? variable.name()
        : "";
  }
}

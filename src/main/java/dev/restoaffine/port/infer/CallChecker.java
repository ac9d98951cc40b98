package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Expression;
import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.ast.Item;
import dev.restoaffine.port.ast.SourcePattern;
import dev.restoaffine.port.ast.SourceType;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Label;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.Origin;
import dev.restoaffine.port.infer.scope.Context;
import dev.restoaffine.port.infer.scope.Meaning;
import dev.restoaffine.port.library.LibraryFunction;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Checks calls, and makes their labelled and optional arguments positional. */
final class CallChecker {
  private final Inference inference;
  private final Types types;
  private final LibraryChecker library;
  private final ForeignChecker foreign;

  CallChecker(Inference inference) {
    this.inference = inference;
    this.types = inference.types();
    this.library = new LibraryChecker(inference);
    this.foreign = new ForeignChecker(inference);
  }

  Core call(Context context, Expression expression, Form.Call call, Type expected) {
    if (call.style() == Form.CallStyle.PARTIAL) {
      return partial(context, expression, call, expected);
    }
    Handlers handlers =
        new Handlers(
            inference,
            context,
            expression,
            call.arguments().stream().map(Form.Argument::value).toList());
    Core core;
    if (call.function().form() instanceof Form.Name name
        && context.scope().value(name.name()) instanceof Meaning.Elsewhere elsewhere) {
      LibraryChecker.Choice choice =
          LibraryChecker.choose(Dialects.spellings(elsewhere.spellings(), call), call.arguments());
      core =
          choice != null
              ? library.call(context, choice, expected, handlers)
              : foreign.call(
                  context, Lists.last(elsewhere.spellings()), call.arguments(), expected, handlers);
    } else {
      Term function = inference.infer(context, call.function());
      core =
          new Core.Apply(
              function,
              arguments(
                  context,
                  functionType(context, function.type(), call),
                  call.arguments(),
                  expected,
                  handlers));
    }
    return handlers.before(new Term(core, expected, expression.line()));
  }

  /** A value of the library or of another module. A function becomes a closure that calls it. */
  Core valueFromElsewhere(
      Context context, Expression name, Meaning.Elsewhere elsewhere, Type expected) {
    List<Label> wanted =
        types.resolve(expected) instanceof Type.Function function ? function.labels() : List.of();
    LibraryFunction row = LibraryChecker.chooseValue(elsewhere, wanted.size());
    List<Label> labels =
        row == null ? wanted : row.params().stream().map(SourceType.Parameter::label).toList();
    if (!labels.isEmpty()) {
      return inference.check(context, closure(name, name, List.of(), labels), expected).core();
    }
    return row == null
        ? foreign.value(context, Lists.last(elsewhere.spellings()), expected)
        : library.constant(context, row, expected);
  }

  /** The arguments in the order of the parameters, with an option for each optional one. */
  List<Term> arguments(
      Context context,
      Type.Function function,
      List<Form.Argument> given,
      Type expected,
      Handlers handlers) {
    types.budget().output(function.params().size());
    List<Optional<Form.Argument>> matched = Arguments.match(function.labels(), given).orElse(null);
    if (matched == null) {
      inference.glanceAt(context, given.stream().map(Form.Argument::value).toList());
      throw new UnportableException(
          HoleCause.TYPE_CONFLICT,
          "the arguments do not match the parameters that this file shows");
    }
    boolean resultFits = inference.unify(function.result(), expected);
    // Closures come last, so that the other arguments have told the types of their parameters.
    Map<Integer, Term> checked = new TreeMap<>();
    for (boolean closures : List.of(false, true)) {
      for (int i = 0; i < matched.size(); i++) {
        Optional<Form.Argument> argument = matched.get(i);
        if (closures
            == argument.filter(each -> each.value().form() instanceof Form.Lambda).isPresent()) {
          Type.Parameter param = function.params().get(i);
          checked.put(
              i,
              argument
                  .map(each -> argument(context, param, each, handlers))
                  .orElseGet(() -> Term.none(param.type(), 0)));
        }
      }
    }
    if (!resultFits) {
      throw UnportableException.conflict();
    }

    return List.copyOf(checked.values());
  }

  private Term argument(
      Context context, Type.Parameter param, Form.Argument argument, Handlers handlers) {
    boolean wraps = param.label().optional() && !argument.label().optional();
    Type type = wraps ? inference.argumentOf(context, Builtins.OPTION, param.type()) : param.type();
    Term term = handlers.collect(param.label(), inference.check(context, argument.value(), type));
    return wraps ? term.some() : term;
  }

  private Type.Function functionType(Context context, Type type, Form.Call call) {
    if (types.resolve(type) instanceof Type.Function known) {
      return known;
    }
    List<Type.Parameter> params =
        call.arguments().stream()
            .map(Form.Argument::label)
            .map(
                label ->
                    new Type.Parameter(
                        label,
                        label.optional() ? Builtins.OPTION.of(context.fresh()) : context.fresh()))
            .toList();
    Type.Function function = new Type.Function(params, context.fresh());
    inference.require(function, type);
    return function;
  }

  /** {@code f(a, ...)}: the given arguments are evaluated now, and a closure takes the others. */
  private Core partial(Context context, Expression expression, Form.Call call, Type expected) {
    boolean isKnown =
        call.function().form() instanceof Form.Name name
            && !(context.scope().value(name.name()) instanceof Meaning.Elsewhere);
    if (!isKnown
        || !(types.resolve(inference.infer(context, call.function()).type())
            instanceof Type.Function function)) {
      throw new UnportableException(
          HoleCause.OTHER, "a partial application: write it as a closure");
    }
    List<Label> missing = new ArrayList<>(function.labels());
    List<Item> items = new ArrayList<>();
    List<Form.Argument> given = new ArrayList<>();
    Origin origin = new Origin(expression.span(), List.of());
    for (Form.Argument argument : call.arguments()) {
      missing.stream()
          .filter(label -> label.name().equals(argument.label().name()))
          .findFirst()
          .ifPresent(missing::remove);
      String name = Expression.MADE_UP + "given" + (given.size() + 1);
      items.add(
          new Item.Let(
              false,
              List.of(
                  new Item.Binding(
                      new SourcePattern.Variable(name), argument.value(), false, origin))));
      given.add(new Form.Argument(argument.label(), expression.name(name)));
    }
    if (missing.isEmpty()) {
      throw UnportableException.conflict();
    }
    items.add(new Item.Statement(closure(expression, call.function(), given, missing), origin));
    return inference.check(context, expression.as(new Form.Block(items)), expected).core();
  }

  private static Expression closure(
      Expression at, Expression function, List<Form.Argument> given, List<Label> missing) {
    List<Form.Parameter> params = new ArrayList<>();
    List<Form.Argument> arguments = new ArrayList<>(given);
    for (Label label : missing) {
      String name =
          Expression.MADE_UP + label.nameOr(missing.size() == 1 ? "x" : "x" + (params.size() + 1));
      params.add(new Form.Parameter(label, new SourcePattern.Variable(name), null));
      arguments.add(new Form.Argument(label, at.name(name)));
    }
    return at.as(
        new Form.Lambda(
            params, null, at.as(new Form.Call(function, arguments, Form.CallStyle.PLAIN)), false));
  }
}

package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Expression;
import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.ast.SourceType;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.Operator;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.infer.scope.Context;
import dev.restoaffine.port.infer.scope.Meaning;
import dev.restoaffine.port.infer.scope.Scope;
import dev.restoaffine.port.infer.scope.TypeScope;
import dev.restoaffine.port.library.Library;
import dev.restoaffine.port.library.LibraryFunction;
import dev.restoaffine.port.typed.Binder;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks calls to the standard library against its table. */
final class LibraryChecker {
  private static final String DATE_FORMAT = "Intl.DateTimeFormat.make";
  private static final Set<String> CONSTRAINED =
      Set.of(LibraryFunction.SAME, LibraryFunction.PLAIN, LibraryFunction.SCALAR);

  /** A row, and the call's arguments as that row takes them. */
  record Choice(LibraryFunction row, List<Form.Argument> arguments) {}

  private final Inference inference;
  private final Scope emptyScope = new Scope(null, List.of());
  private final IdentityHashMap<LibraryFunction, Type> schemes = new IdentityHashMap<>();

  LibraryChecker(Inference inference) {
    this.inference = inference;
  }

  static @Nullable Choice choose(List<QualifiedName> spellings, List<Form.Argument> given) {
    Library.Entry entry = Library.function(spellings);
    if (entry == null) {
      return null;
    }
    List<Form.Argument> arguments =
        entry.dataLast()
            ? Lists.concat(List.of(Lists.last(given)), Lists.withoutLast(given))
            : given;
    for (LibraryFunction row : entry.rows()) {
      if (Arguments.match(
                  row.params().stream().map(SourceType.Parameter::label).toList(), arguments)
              .isPresent()
          && !row.params().isEmpty()) {
        return row.name().equals(DATE_FORMAT)
            ? DateFormatOptions.asPairs(arguments).map(pairs -> new Choice(row, pairs)).orElse(null)
            : new Choice(row, arguments);
      }
    }
    return null;
  }

  /** The row for a name that is not called; {@code arity} is the expected one, or 0. */
  static @Nullable LibraryFunction chooseValue(Meaning.Elsewhere name, int arity) {
    Library.Entry entry = Library.function(name.spellings());
    return entry == null
        ? null
        : entry.rows().stream()
            .filter(row -> arity == 0 || row.params().size() == arity)
            .findFirst()
            .orElse(null);
  }

  Core constant(Context context, LibraryFunction row, Type expected) {
    inference.require(typeOf(row, TypeScope.annotations(context.level())), expected);
    return new Core.CallLibrary(row, scheme(row), List.of(), Map.of());
  }

  Core call(Context context, Choice choice, Type expected, Handlers handlers) {
    LibraryFunction row = choice.row();
    if (row.kind() == LibraryFunction.Kind.EACH
        && Lists.last(choice.arguments()).value().form() instanceof Form.Lambda body
        && isLoopBody(body)) {
      inference.require(Builtins.UNIT, expected);
      return loop(context, choice.arguments().get(0).value(), body);
    }
    TypeScope variables = TypeScope.annotations(context.level());
    Type.Function type = (Type.Function) typeOf(row, variables);
    variables.variables().values().forEach(TypeVariable::forgetName);
    List<Term> arguments =
        inference.calls.arguments(context, type, choice.arguments(), expected, handlers);
    context.footprint().add(row.effect());
    return switch (row.kind()) {
      case REF -> new Core.Struct(Map.of(Builtins.CONTENTS, arguments.get(0)));
      case REMAINDER -> new Core.Binary(Operator.REMAINDER, arguments.get(0), arguments.get(1));
      case RAISE -> raise(context, arguments.get(0));
      case FAIL -> raise(context, failure(context, arguments.get(0)));
      case CAST ->
          throw unseen(
              arguments,
              HoleCause.CAST,
              row.name() + " relies on how ReScript lays out values: convert it");
      case CATCH ->
          throw unseen(
              arguments, HoleCause.EXCEPTION, row.name() + " works on an exception: use a Result");
      default -> {
        Map<String, Type> constrained = new HashMap<>(variables.variables());
        constrained.keySet().retainAll(CONSTRAINED);
        yield new Core.CallLibrary(row, scheme(row), arguments, constrained);
      }
    };
  }

  private UnportableException unseen(List<Term> arguments, HoleCause cause, String explanation) {
    arguments.forEach(argument -> inference.types().markUnknown(argument.type()));
    return new UnportableException(cause, explanation);
  }

  private static boolean isLoopBody(Form.Lambda lambda) {
    return !lambda.async()
        && lambda.params().size() == 1
        && lambda.params().get(0).label().isPositional();
  }

  private Core loop(Context context, Expression array, Form.Lambda body) {
    Type item = context.fresh();
    Term items = inference.check(context, array, Builtins.ARRAY.of(item));
    Context inner = context.inBlock();
    Binder binder = inference.patterns.bind(inner, body.params().get(0).pattern(), item);
    return new Core.ForEach(binder, items, inference.blocks.statement(inner, body.body()));
  }

  private static Core raise(Context context, Term exception) {
    if (context.frame().depth() == 1) {
      context.footprint().noteRaise();
    }
    return new Core.Raise(exception);
  }

  private Term failure(Context context, Term message) {
    QualifiedName name = QualifiedName.of(inference.members.failure(context));
    MemberLookup.FoundCase found =
        inference.members.constructor(context, name, 1, inference.exceptions());
    inference.require(new Type.Tuple(List.of(message.type())), new Type.Tuple(found.payload()));
    return new Term(
        new Core.Construct(found.name(), List.of(message)), inference.exceptions(), message.line());
  }

  private Type scheme(LibraryFunction row) {
    return schemes.computeIfAbsent(row, key -> typeOf(row, TypeScope.collectingParameters()));
  }

  private Type typeOf(LibraryFunction row, TypeScope variables) {
    return inference.resolver().resolve(emptyScope, variables, row.type(), "");
  }
}

package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.SourcePattern;
import dev.restoaffine.port.common.Constant;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.infer.scope.Context;
import dev.restoaffine.port.infer.scope.Meaning;
import dev.restoaffine.port.typed.Binder;
import dev.restoaffine.port.typed.Local;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Definition;
import dev.restoaffine.port.types.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks patterns. */
final class PatternChecker {
  private final Inference inference;

  PatternChecker(Inference inference) {
    this.inference = inference;
  }

  /** Checks a pattern, and binds its variables in the context's scope. */
  Binder bind(Context context, SourcePattern pattern, Type type) {
    Map<String, Local> variables = new LinkedHashMap<>();
    Binder binder = check(context, pattern, type, variables);
    variables.forEach((name, local) -> context.scope().bind(name, new Meaning.OfLocal(local)));
    return binder;
  }

  /** Checks a pattern, and adds its variables to {@code variables}. */
  Binder check(Context context, SourcePattern pattern, Type type, Map<String, Local> variables) {
    return new OnePattern(context, variables).check(pattern, type);
  }

  /** The type that the pattern is annotated with, or a fresh one. */
  Type annotation(Context context, SourcePattern pattern) {
    return pattern instanceof SourcePattern.Annotated annotated
        ? inference.resolver().resolve(context, annotated.type())
        : context.fresh();
  }

  private final class OnePattern {
    /** A pattern for a longer list would nest as deeply as the list is long. */
    private static final int MAX_LIST_LENGTH = 50;

    private final Context context;
    private final Map<String, Local> variables;

    OnePattern(Context context, Map<String, Local> variables) {
      this.context = context;
      this.variables = variables;
    }

    Binder check(SourcePattern pattern, Type type) {
      if (pattern instanceof SourcePattern.Variable variable) {
        return Binder.name(local(variable.name(), type));
      } else if (pattern instanceof SourcePattern.As as) {
        return new Binder.Bind(local(as.name(), type), check(as.pattern(), type));
      } else if (pattern instanceof SourcePattern.Annotated annotated) {
        inference.require(inference.resolver().resolve(context, annotated.type()), type);
        return check(annotated.pattern(), type);
      } else if (pattern instanceof SourcePattern.Literal literal) {
        inference.require(Builtins.of(literal.value()), type);
        return literal.value() instanceof Constant.Unit
            ? new Binder.Any()
            : new Binder.Equal(literal.value());
      } else if (pattern instanceof SourcePattern.Range range) {
        inference.require(Builtins.CHAR, type);
        return new Binder.Range(range.first(), range.last());
      } else if (pattern instanceof SourcePattern.Construct construct) {
        return construct(construct, type);
      } else if (pattern instanceof SourcePattern.Tuple tuple) {
        List<Type> items = tuple.items().stream().<Type>map(item -> context.fresh()).toList();
        inference.require(new Type.Tuple(items), type);
        return new Binder.Tuple(Lists.zip(tuple.items(), items, this::check));
      } else if (pattern instanceof SourcePattern.Array array) {
        return new Binder.Elements(
            all(array.items(), inference.argumentOf(context, Builtins.ARRAY, type)));
      } else if (pattern instanceof SourcePattern.LinkedList list) {
        return list(list, type);
      } else if (pattern instanceof SourcePattern.Struct struct) {
        return struct(struct.entries(), type);
      } else if (pattern instanceof SourcePattern.Or or) {
        return new Binder.Either(all(or.alternatives(), type));
      } else if (pattern instanceof SourcePattern.Unsupported unsupported) {
        throw new UnportableException(unsupported.cause(), unsupported.explanation());
      }
      return new Binder.Any();
    }

    /** The alternatives of an or-pattern share their variables. */
    private Local local(String name, Type type) {
      Local local = variables.computeIfAbsent(name, key -> context.local(name, type));
      inference.require(type, local.type());
      return local;
    }

    private Binder construct(SourcePattern.Construct construct, Type type) {
      List<SourcePattern> given = construct.arguments();
      MemberLookup.FoundCase found =
          inference.members.constructor(context, construct.name(), given.size(), type);
      int arity = found.payload().size();
      if (arity == 1 && given.size() > 1) {
        given = List.of(new SourcePattern.Tuple(given));
      } else if (arity != 1 && given.size() == 1) {
        given =
            given.get(0) instanceof SourcePattern.Tuple tuple
                ? tuple.items()
                : spread(given.get(0), arity);
      }
      if (given.size() != arity) {
        throw UnportableException.conflict();
      }
      return new Binder.Case(type, found.name(), Lists.zip(given, found.payload(), this::check));
    }

    private static List<SourcePattern> spread(SourcePattern only, int arity) {
      return Collections.nCopies(only instanceof SourcePattern.Any ? arity : 1, only);
    }

    private Binder list(SourcePattern.LinkedList list, Type type) {
      if (list.items().size() > MAX_LIST_LENGTH) {
        throw new UnportableException(HoleCause.TOO_COMPLEX, "a list pattern too long to port");
      }
      List<Binder> items = all(list.items(), inference.argumentOf(context, Builtins.LIST, type));
      Binder rest =
          list.rest() == null
              ? new Binder.Case(type, Builtins.NIL, List.of())
              : check(list.rest(), type);
      for (int i = items.size() - 1; i >= 0; i--) {
        rest = new Binder.Case(type, Builtins.CONS, List.of(items.get(i), rest));
      }
      return rest;
    }

    private Binder struct(List<SourcePattern.Entry> entries, Type type) {
      List<QualifiedName> names = entries.stream().map(SourcePattern.Entry::name).toList();
      inference.members.chooseRecord(context, names, type, record -> true);
      List<Binder> fields = entries.stream().map(entry -> entry(entry, type)).toList();
      return new Binder.Fields(type, names.stream().map(QualifiedName::name).toList(), fields);
    }

    private Binder entry(SourcePattern.Entry entry, Type record) {
      Definition.Field field = inference.members.field(context, entry.name(), record);
      if (!field.optional() || entry.optional()) {
        return check(entry.pattern(), field.type());
      }
      Type present = inference.argumentOf(context, Builtins.OPTION, field.type());
      return new Binder.Case(field.type(), Builtins.SOME, List.of(check(entry.pattern(), present)));
    }

    private List<Binder> all(List<SourcePattern> patterns, Type type) {
      return patterns.stream().map(pattern -> check(pattern, type)).toList();
    }
  }
}

package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Expression;
import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.common.Effect;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.infer.scope.Context;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Local;
import dev.restoaffine.port.typed.Site;
import dev.restoaffine.port.typed.Step;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Definition;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import dev.restoaffine.port.types.Types;
import dev.restoaffine.rules.RuleId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks constructors, collections, records and their fields. */
final class DataChecker {
  private final Inference inference;
  private final Types types;

  DataChecker(Inference inference) {
    this.inference = inference;
    this.types = inference.types();
  }

  Core check(Context context, Expression expression, Type expected) {
    Form form = expression.form();
    if (form instanceof Form.Construct construct) {
      return construct(context, expression, construct, expected);
    } else if (form instanceof Form.Tuple tuple) {
      List<Type> items = tuple.items().stream().<Type>map(item -> context.fresh()).toList();
      inference.require(new Type.Tuple(items), expected);
      return new Core.Tuple(pairwise(context, tuple.items(), items));
    } else if (form instanceof Form.Array array) {
      return new Core.Array(
          all(context, array.items(), inference.argumentOf(context, Builtins.ARRAY, expected)));
    } else if (form instanceof Form.LinkedList list) {
      List<Term> items =
          all(context, list.items(), inference.argumentOf(context, Builtins.LIST, expected));
      return new Core.LinkedList(
          items, list.rest() == null ? null : inference.check(context, list.rest(), expected));
    } else if (form instanceof Form.Field field) {
      Term record = record(context, field.record(), field.name());
      inference.require(
          inference.members.field(context, field.name(), record.type()).type(), expected);
      return new Core.Field(record, field.name().name());
    } else if (form instanceof Form.SetField set) {
      inference.require(Builtins.UNIT, expected);
      return setField(context, expression, set);
    }
    return struct(context, expression, (Form.Struct) form, expected);
  }

  private Core construct(
      Context context, Expression expression, Form.Construct construct, Type expected) {
    List<Expression> given = construct.arguments();
    MemberLookup.FoundCase found =
        inference.members.constructor(context, construct.name(), given.size(), expected);
    int arity = found.payload().size();
    if (arity == 1 && given.size() > 1) {
      given = List.of(expression.as(new Form.Tuple(given)));
    } else if (arity > 1 && given.size() == 1 && given.get(0).form() instanceof Form.Tuple tuple) {
      given = tuple.items();
    }
    if (given.size() != arity) {
      throw UnportableException.conflict();
    }
    return new Core.Construct(found.name(), pairwise(context, given, found.payload()));
  }

  private Term record(Context context, Expression expression, QualifiedName field) {
    Term record = inference.infer(context, expression);
    if (record.core() instanceof Core.Use use) {
      if (field.name().equals(Builtins.CONTENTS)) {
        use.local().noteUseOfContents();
      }
      if (types.resolve(record.type()) instanceof TypeVariable variable) {
        variable.suggestName(use.local().name());
      }
    }
    return record;
  }

  private Core setField(Context context, Expression expression, Form.SetField set) {
    Term record = record(context, set.record(), set.name());
    Definition.Field field = inference.members.field(context, set.name(), record.type());
    Term value = fieldValue(context, field, false, set.value());
    context.footprint().add(Effect.CHANGE);
    if (context.frame().depth() == 0
        && inference.findings().covers(RuleId.MUTABLE_GLOBAL, expression.span())) {
      String name = set.record().form() instanceof Form.Name named ? named.name().name() : "value";
      inference
          .findings()
          .describe(
              RuleId.MUTABLE_GLOBAL, expression.span(), Site.of(name, List.of(), value.type()));
      throw new UnportableException(
          HoleCause.MUTABLE_GLOBAL, "sets " + name + " at load: put the value in the first state");
    }
    return new Core.SetField(record, field.name(), value);
  }

  private Core struct(Context context, Expression expression, Form.Struct struct, Type expected) {
    List<QualifiedName> names = struct.entries().stream().map(Form.Entry::name).toList();
    Term base = struct.base() == null ? null : inference.check(context, struct.base(), expected);
    if (base != null) {
      inference.members.chooseRecord(context, names, expected, record -> true);
    } else if (!names.isEmpty()
        && types.resolve(expected) instanceof TypeVariable variable
        && variable.isBlank()) {
      inference
          .members
          .latestRecord(context, names, record -> isComplete(record, struct))
          .ifPresent(record -> inference.unify(types.instance(record, context.level()), expected));
    }
    if (types.resolve(expected) instanceof TypeVariable) {
      openRecord(context, struct, expected);
    }
    Handlers handlers =
        new Handlers(
            inference,
            context,
            expression,
            struct.entries().stream().map(Form.Entry::value).toList());
    Map<String, Term> given = new LinkedHashMap<>();
    for (Form.Entry entry : struct.entries()) {
      Definition.Field field = inference.members.field(context, entry.name(), expected);
      given.put(
          field.name(),
          handlers.named(
              field.name(), fieldValue(context, field, entry.optional(), entry.value())));
    }
    handlers.describe();
    return types.resolve(expected) instanceof Type.Named record
        ? withAllFields(context, record, base, given, expression.line())
        : new Core.Struct(given);
  }

  private static boolean isComplete(Definition record, Form.Struct literal) {
    Set<String> given =
        literal.entries().stream().map(entry -> entry.name().name()).collect(Collectors.toSet());
    return record.fields().values().stream()
        .allMatch(field -> field.optional() || given.contains(field.name()));
  }

  /** A record of another module: a literal tells all that we will know of its fields. */
  private void openRecord(Context context, Form.Struct struct, Type expected) {
    if (struct.base() != null) {
      inference.glanceAt(context, struct.entries().stream().map(Form.Entry::value).toList());
      throw new UnportableException(
          HoleCause.FOREIGN_RECORD,
          "AffineScript has no spread, and this record's other fields are not in this file");
    }
    Map<String, Type> fields = new LinkedHashMap<>();
    struct.entries().forEach(entry -> fields.put(entry.name().name(), context.unknown()));
    inference.require(
        inference.unifier().someRecord(fields, true).suggestName(context.name()), expected);
  }

  private Term fieldValue(
      Context context, Definition.Field field, boolean givenAsOption, Expression value) {
    Context named = context.named(field.name());
    if (!field.optional() || givenAsOption) {
      return inference.check(named, value, field.type());
    }
    return inference
        .check(named, value, inference.argumentOf(context, Builtins.OPTION, field.type()))
        .some();
  }

  /** AffineScript has neither a spread nor optional fields, so a literal lists every field. */
  private Core withAllFields(
      Context context, Type.Named record, @Nullable Term base, Map<String, Term> given, int line) {
    if (!(record.definition().shape() instanceof Definition.Shape.Struct)) {
      throw UnportableException.conflict();
    }
    Local old = base == null || base.isAtom() ? null : context.local("old", record);
    Map<String, Term> fields = new LinkedHashMap<>();
    types.budget().output(record.definition().fields().size());
    for (Definition.Field field : record.definition().fields().values()) {
      Type type = types.member(record, field.type());
      Term value = given.get(field.name());
      if (value == null && base != null) {
        value =
            new Term(
                new Core.Field(old == null ? base : Term.use(old, line), field.name()), type, line);
      } else if (value == null && !field.optional()) {
        throw UnportableException.conflict();
      }
      fields.put(field.name(), value == null ? Term.none(type, line) : value);
    }
    Term literal = new Term(new Core.Struct(fields), record, line);
    return (old == null || base == null ? literal : literal.after(List.of(Step.let(old, base))))
        .core();
  }

  private List<Term> pairwise(Context context, List<Expression> values, List<Type> expected) {
    return Lists.zip(values, expected, (value, type) -> inference.check(context, value, type));
  }

  private List<Term> all(Context context, List<Expression> values, Type expected) {
    return values.stream().map(value -> inference.check(context, value, expected)).toList();
  }
}

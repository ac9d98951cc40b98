package dev.restoaffine.generator;

import static java.util.stream.Collectors.joining;

import dev.restoaffine.generator.Fragment.Piece;
import dev.restoaffine.generator.Production.Kind;
import dev.restoaffine.generator.Repertoire.Choice;
import dev.restoaffine.generator.Visible.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes an expression of a given type. Below depth zero only variables and literals are left. */
record ExpressionMaker(Dice dice, Repertoire repertoire) {
  /** Below this depth the simplest literal is taken, which ends recursive types. */
  private static final int FLOOR = -2;

  record Statement(Fragment code, Visible after) {}

  Fragment make(ValueType type, Visible visible, int depth) {
    List<Name> variables =
        visible.variables().stream().filter(each -> each.type().equals(type)).toList();
    // A block that starts with a bare name is read as a record, so no unit is a variable.
    int chance = type.equals(ValueType.UNIT) ? 0 : depth > 0 && isScalar(type) ? 35 : 65;
    if (!variables.isEmpty() && dice.percent(chance)) {
      // The innermost are preferred, so that functions use their parameters.
      int first = dice.percent(60) ? Math.max(0, variables.size() - 2) : 0;
      return read(dice.pick(variables.subList(first, variables.size())));
    }
    if (type.isFunction()) {
      return function(type, visible, depth);
    }
    if (depth > 0 && repertoire.isData(type) && dice.percent(12)) {
      return dice.percent(50) ? block(type, visible, depth) : switchOn(type, visible, depth);
    }
    List<Name> functions =
        visible.variables().stream()
            .filter(each -> each.type().isFunction() && each.type().result().equals(type))
            .toList();
    if (depth > 0 && !functions.isEmpty() && dice.percent(35)) {
      return call(dice.pick(functions), visible, depth);
    }
    return expand(choose(type, visible, depth), visible, depth);
  }

  private static boolean isScalar(ValueType type) {
    return Set.of("int", "float", "string", "bool").contains(type.name());
  }

  private Choice choose(ValueType type, Visible visible, int depth) {
    List<Choice> forms = repertoire.giving(type, visible, Kind.FORM, Kind.CALL);
    // What needs a permission seldom has it, and so comes first when it does.
    List<Choice> permitted =
        forms.stream().filter(each -> !each.production().names().isEmpty()).toList();
    if (depth >= 0 && !permitted.isEmpty() && dice.percent(45)) {
      return dice.pick(permitted);
    }
    boolean generic = dice.percent(35);
    List<Choice> ordinary =
        forms.stream().filter(each -> each.production().result().isVariable() == generic).toList();
    boolean hasRoom = depth > 0 || (depth == 0 && type.equals(ValueType.UNIT));
    if (hasRoom && !ordinary.isEmpty() && dice.percent(80)) {
      return dice.pick(ordinary);
    }
    List<Choice> literals = repertoire.giving(type, visible, Kind.LITERAL);
    if (literals.isEmpty()) {
      throw new IllegalStateException("the tables have no literal of " + type);
    }
    return depth <= FLOOR ? literals.get(0) : dice.pick(literals);
  }

  Fragment expand(Choice choice, Visible visible, int depth) {
    TemplateFiller filler = filler(choice, visible);
    return fill(filler, repertoire.value(filler.result()), visible, depth);
  }

  Fragment read(Name variable) {
    Fragment.Value value = repertoire.value(variable.type());
    return Fragment.of(value, variable.text()).using(Set.of(variable.id()));
  }

  Fragment simplest(ValueType type) {
    return make(type, Visible.NOTHING, FLOOR);
  }

  Fragment call(Name function, Visible visible, int depth) {
    Production call =
        new Production(function.id(), Kind.CALL, function.type(), Map.of(), function.text());
    return expand(repertoire.choose(call), visible, depth);
  }

  Statement statement(Production production, Visible visible, int depth) {
    TemplateFiller filler = filler(repertoire.choose(production), visible);
    Fragment code = fill(filler, Piece.FIXED, visible, depth);
    return new Statement(line(code), visible.with(filler.exported()));
  }

  static Fragment line(Fragment code) {
    return Fragment.of(Piece.STATEMENT, "¤\n", code);
  }

  private TemplateFiller filler(Choice choice, Visible visible) {
    return new TemplateFiller(dice, repertoire, choice).preferring(visible.variables());
  }

  private Fragment fill(TemplateFiller filler, Fragment.Role role, Visible visible, int depth) {
    return filler.fill(role, visible, (type, inner) -> make(type, inner, depth - 1));
  }

  private Fragment function(ValueType type, Visible visible, int depth) {
    List<Name> parameters = new ArrayList<>();
    type.parameters().forEach(parameter -> dice.declareAmong(parameters, parameter));
    String head = parameters.stream().map(Name::text).collect(joining(", "));
    Visible inner = visible.insideClosure().with(parameters);
    Fragment body = make(type.result(), inner, depth <= FLOOR ? depth : Math.max(depth, 1));
    String text = (parameters.size() == 1 ? head : "(" + head + ")") + " => ¤";
    return Fragment.of(repertoire.value(type), text, body).binding(parameters);
  }

  private Fragment block(ValueType type, Visible outer, int depth) {
    List<Fragment> lines = new ArrayList<>();
    Visible visible = outer;
    for (int count = dice.between(1, 2); count > 0; count--) {
      Statement statement =
          dice.percent(50)
              ? statement(dice.pick(repertoire.ofKind(Kind.LET)), visible, depth)
              : new Statement(line(make(ValueType.UNIT, visible, depth - 1)), visible);
      lines.add(statement.code());
      visible = statement.after();
    }
    lines.add(make(type, visible, depth - 1));
    Fragment body = Fragment.of(Piece.FIXED, "¤".repeat(lines.size()), lines);
    return Fragment.of(repertoire.value(type), "{\n  ¤\n}", body);
  }

  Fragment switchOn(ValueType type, Visible visible, int depth) {
    List<ValueType> known =
        visible.variables().stream().map(Name::type).filter(repertoire::isData).toList();
    ValueType subject =
        !known.isEmpty() && dice.percent(55) ? dice.pick(known) : repertoire.anyData(2);
    List<Fragment> parts = new ArrayList<>(List.of(make(subject, visible, depth - 1)));
    for (int left = dice.between(1, 3); left >= 0; left--) {
      PatternMaker patterns = new PatternMaker(dice, repertoire);
      Fragment pattern = left > 0 ? patterns.refutable(subject) : patterns.irrefutable(subject);
      Visible inner = visible.with(patterns.bound());
      Fragment guard =
          left > 0 && dice.percent(30)
              ? Fragment.of(Piece.OPTIONAL, " if ¤", make(ValueType.BOOL, inner, 1))
              : Fragment.of(Piece.FIXED, "");
      Fragment body = make(type, inner, depth - 1);
      Piece role = left > 0 ? Piece.OPTIONAL : Piece.FIXED;
      parts.add(Fragment.of(role, "| ¤¤ => ¤\n", pattern, guard, body).binding(patterns.bound()));
    }
    String text = "switch ¤ {\n" + "¤".repeat(parts.size() - 1) + "}";
    return Fragment.of(repertoire.value(type), text, parts);
  }
}

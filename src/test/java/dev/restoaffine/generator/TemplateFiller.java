package dev.restoaffine.generator;

import dev.restoaffine.generator.Production.Kind;
import dev.restoaffine.generator.Repertoire.Choice;
import dev.restoaffine.generator.Visible.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns one use of a production into a fragment: names its variables and fills its holes. */
final class TemplateFiller {
  private static final Pattern HOLE = Pattern.compile("«(=?)([^;»]*);?([^»]*)»");
  private static final Pattern VARIABLE = Pattern.compile("\\$([a-z]\\w*|#)");
  private static final Pattern CLOSURE = Pattern.compile("=>|\\b_[,)]|\\.\\.\\.\\)|module");

  private final Dice dice;
  private final Repertoire repertoire;
  private final String template;
  private final Map<String, String> spellings = new LinkedHashMap<>();
  private final Map<String, Name> bound = new HashMap<>();
  private Choice choice;

  TemplateFiller(Dice dice, Repertoire repertoire, Choice choice) {
    this.dice = dice;
    this.repertoire = repertoire;
    this.choice = choice;
    Production production = choice.production();
    String chosen =
        production.kind() == Kind.CALL
            ? new CallStyles(dice).template(production.template(), production.type())
            : production.template();
    template = VARIABLE.matcher(chosen).replaceAll(variable -> spell(variable.group(1)));
  }

  private String spell(String variable) {
    return variable.equals("#")
        ? String.valueOf(dice.nextNumber())
        : spellings.computeIfAbsent(variable, unused -> dice.nameOtherThan(spellings.values()));
  }

  /** Fits the first hole to a variable if it can, so that programs work on shared values. */
  TemplateFiller preferring(List<Name> variables) {
    Matcher hole = HOLE.matcher(template);
    if (hole.find() && dice.percent(80)) {
      ValueType wanted = ValueTypeReader.read(hole.group(2));
      choice =
          dice.shuffled(variables).stream()
              .flatMap(variable -> repertoire.matched(choice, wanted, variable.type()).stream())
              .findFirst()
              .orElse(choice);
    }
    return this;
  }

  ValueType result() {
    return repertoire.ground(choice.production().result(), choice);
  }

  /** The variables that a statement leaves in scope. */
  List<Name> exported() {
    Production production = choice.production();
    return production.kind() == Kind.LET ? declare(production.names()) : List.of();
  }

  Fragment fill(Fragment.Role role, Visible outer, BiFunction<ValueType, Visible, Fragment> make) {
    Set<String> uses = new HashSet<>(Set.of(choice.production().topic()));
    choice.production().names().keySet().stream()
        .filter(name -> name.startsWith("@"))
        .forEach(permission -> uses.add(outer.find(permission).orElseThrow().id()));
    Visible visible = seenByHoles(outer);
    List<Fragment> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    Matcher hole = HOLE.matcher(template);
    while (hole.find()) {
      ValueType type = repertoire.ground(ValueTypeReader.read(hole.group(2)), choice);
      if (hole.group(1).isEmpty()) {
        List<Name> added = declare(ValueTypeReader.readNames(hole.group(3)));
        children.add(make.apply(type, visible.with(added)));
        hole.appendReplacement(text, "¤");
      } else {
        uses.addAll(repertoire.topicsOf(type));
        hole.appendReplacement(text, type.toString());
      }
    }
    return Fragment.of(role, hole.appendTail(text).toString(), children)
        .binding(List.copyOf(bound.values()))
        .using(uses);
  }

  /** The template's variables hide others of their name, except in a statement's own value. */
  private Visible seenByHoles(Visible outer) {
    List<String> hiding = new ArrayList<>(spellings.values());
    hiding.removeAll(exported().stream().map(Name::text).toList());
    Visible visible = outer.without(hiding);
    boolean hasClosure = CLOSURE.matcher(HOLE.matcher(template).replaceAll("")).find();
    return hasClosure ? visible.insideClosure() : visible;
  }

  private List<Name> declare(Map<String, ValueType> names) {
    List<Name> declared = new ArrayList<>();
    names.forEach(
        (name, written) -> {
          ValueType type = repertoire.ground(written, choice);
          String text = spellings.getOrDefault(name, name);
          declared.add(bound.computeIfAbsent(name + type, unused -> dice.declare(text, type)));
        });
    return declared;
  }
}

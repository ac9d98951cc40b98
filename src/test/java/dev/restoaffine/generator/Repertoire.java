package dev.restoaffine.generator;

import dev.restoaffine.generator.Production.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The productions that one program may use, and the types that they can make. */
final class Repertoire {
  private final Dice dice;
  private final List<Production> productions = new ArrayList<>();
  private final Map<String, Map<String, ValueType>> topicBindings = new HashMap<>();
  private final Map<String, String> topicOfData = new HashMap<>();

  /** A production, with what is known so far of its type variables. */
  record Choice(Production production, Map<String, ValueType> bindings) {}

  Repertoire(Dice dice) {
    this.dice = dice;
  }

  /** Chooses a topic's own types. Until it is added, only earlier topics can be used. */
  void prepare(String topic) {
    topicBindings.put(
        topic, productions.isEmpty() ? Map.of() : Map.of("'p", anyData(1), "'q", anyData(0)));
  }

  void add(List<Production> topic) {
    productions.addAll(topic);
    topic.stream()
        .filter(each -> each.kind() == Kind.TYPE)
        .forEach(each -> topicOfData.put(each.type().name(), each.topic()));
  }

  List<Production> ofKind(Kind... kinds) {
    return productions.stream().filter(each -> List.of(kinds).contains(each.kind())).toList();
  }

  Choice choose(Production production) {
    return new Choice(
        production, new HashMap<>(topicBindings.getOrDefault(production.topic(), Map.of())));
  }

  List<Choice> giving(ValueType type, Visible visible, Kind... kinds) {
    return ofKind(kinds).stream()
        .filter(each -> isPermitted(each, visible))
        .flatMap(each -> matched(choose(each), each.result(), type).stream())
        .toList();
  }

  static boolean isPermitted(Production production, Visible visible) {
    return production.names().keySet().stream()
        .allMatch(name -> !name.startsWith("@") || visible.find(name).isPresent());
  }

  /** Type variables stand only for data, so that no function is compared, printed or stored. */
  Optional<Choice> matched(Choice choice, ValueType pattern, ValueType ground) {
    Map<String, ValueType> bindings = new HashMap<>(choice.bindings());
    return pattern.match(ground, bindings) && bindings.values().stream().allMatch(this::isData)
        ? Optional.of(new Choice(choice.production(), bindings))
        : Optional.empty();
  }

  /** Chooses any variable of the type that is still open. */
  ValueType ground(ValueType type, Choice choice) {
    return type.replaceVariables(
        variable -> choice.bindings().computeIfAbsent(variable, unused -> anyData(1)));
  }

  /** Never unit, which has a topic of its own. */
  ValueType anyData(int depth) {
    boolean isScalar = depth == 0 || dice.percent(45);
    List<Production> types =
        ofKind(Kind.TYPE).stream()
            .filter(each -> !each.type().equals(ValueType.UNIT))
            .filter(each -> !isScalar || each.type().parts().isEmpty())
            .toList();
    // Options nest further, because ReScript boxes them when they do.
    ValueType type = dice.pick(types).type();
    int rest = type.name().equals("option") && dice.percent(30) ? depth : depth - 1;
    return type.replaceVariables(unused -> anyData(rest));
  }

  boolean isData(ValueType type) {
    return type.all().allMatch(part -> topicOfData.containsKey(part.name()));
  }

  Fragment.Value value(ValueType type) {
    return new Fragment.Value(type, isData(type));
  }

  /** The topics whose declarations a written type needs. */
  Set<String> topicsOf(ValueType type) {
    return type.all()
        .map(ValueType::name)
        .filter(topicOfData::containsKey)
        .map(topicOfData::get)
        .collect(Collectors.toSet());
  }
}

package dev.restoaffine.generator;

import java.util.ArrayList;
import java.util.List;

/** Writes a template that calls a function: plainly, piped or in two steps, labels in any order. */
record CallStyles(Dice dice) {
  String template(String function, ValueType type) {
    List<String> arguments = new ArrayList<>();
    type.parameters().stream()
        .filter(parameter -> !parameter.isLabelled())
        .forEach(parameter -> arguments.add(hole(parameter)));
    int count = arguments.size();
    if (count > 1 && count == type.parameters().size() && dice.percent(4)) {
      String last = arguments.set(count - 1, "...");
      return function + list(arguments) + "(" + last + ")";
    }
    String piped = "";
    if (count > 0 && dice.percent(45)) {
      piped = (dice.percent(88) ? arguments.remove(0) : arguments.set(count - 1, "_")) + "->";
    }
    for (ValueType parameter : type.parameters()) {
      boolean isOptional = parameter.name().startsWith("?");
      if (parameter.isLabelled() && (!isOptional || dice.percent(60))) {
        arguments.add(dice.between(0, arguments.size()), labelled(parameter, isOptional));
      }
    }
    boolean isBare = !piped.isEmpty() && arguments.isEmpty();
    return piped + function + (isBare ? "" : list(arguments));
  }

  private String labelled(ValueType parameter, boolean isOptional) {
    String label = "~" + parameter.name().substring(1) + "=";
    ValueType type = parameter.parts().get(0);
    if (isOptional && dice.percent(25)) {
      return label + (dice.percent(50) ? "?None" : "?Some(" + hole(type) + ")");
    }
    return label + hole(type);
  }

  private static String hole(ValueType type) {
    return "«" + type + "»";
  }

  private static String list(List<String> arguments) {
    return "(" + String.join(", ", arguments) + ")";
  }
}

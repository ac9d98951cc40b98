package dev.restoaffine.port.common;

import java.util.List;

/** A name with the modules before it, such as {@code Belt.Array.map}. */
public record QualifiedName(List<String> modules, String name) {
  public static QualifiedName of(String name) {
    return new QualifiedName(List.of(), name);
  }

  /** A property of a JavaScript object. It is a field, but never stands for a declared record. */
  public static QualifiedName property(String key) {
    return new QualifiedName(List.of("JsObject"), key);
  }

  public static QualifiedName parse(String dotted) {
    List<String> parts = List.of(dotted.split("\\.", -1));
    return new QualifiedName(Lists.withoutLast(parts), Lists.last(parts));
  }

  public boolean isPlain() {
    return modules.isEmpty();
  }

  public String dotted() {
    return String.join(".", Lists.append(modules, name));
  }
}

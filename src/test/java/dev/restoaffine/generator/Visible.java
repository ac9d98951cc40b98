package dev.restoaffine.generator;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The variables in scope, and the permissions: to await, and to throw. */
record Visible(List<Name> names) {
  static final Visible NOTHING = new Visible(List.of());
  static final String ASYNC = "@async";

  record Name(String text, ValueType type, String id) {
    boolean isPermission() {
      return text.startsWith("@");
    }
  }

  Visible with(List<Name> added) {
    List<Name> kept = without(added.stream().map(Name::text).toList()).names;
    return new Visible(Stream.concat(kept.stream(), added.stream()).toList());
  }

  Visible without(Collection<String> texts) {
    return new Visible(names.stream().filter(name -> !texts.contains(name.text())).toList());
  }

  Visible insideClosure() {
    return without(List.of(ASYNC));
  }

  Optional<Name> find(String text) {
    return names.stream().filter(name -> name.text().equals(text)).findFirst();
  }

  List<Name> variables() {
    return names.stream().filter(name -> !name.isPermission()).toList();
  }
}

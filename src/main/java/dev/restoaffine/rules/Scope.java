package dev.restoaffine.rules;

import dev.restoaffine.rules.Meaning.Outside;
import dev.restoaffine.rules.Meaning.OwnModule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names in force at one point of a file, for an engine that reads it from top to bottom. */
final class Scope {
  /** These two keep a file of nothing but aliases or opens from taking quadratic time. */
  private static final int MAX_PATH_LENGTH = 200;

  private static final int MAX_OPENED_NAMES = 200_000;

  private record Binding(
      String name, Meaning meaning, @Nullable Meaning hidden, boolean exported) {}

  private final Map<String, Meaning> visible = new HashMap<>();
  private final Deque<Binding> bindings = new ArrayDeque<>();
  private final Deque<Integer> blockStarts = new ArrayDeque<>();
  private int openedNames;

  void enter() {
    blockStarts.push(bindings.size());
  }

  /** Ends the innermost block, and gives what it would export as a module. */
  OwnModule leave() {
    Map<String, Meaning> members = new HashMap<>();
    for (int start = blockStarts.pop(); bindings.size() > start; ) {
      Binding binding = bindings.pop();
      visible.compute(binding.name(), (name, shown) -> binding.hidden());
      if (binding.exported()) {
        members.putIfAbsent(binding.name(), binding.meaning());
      }
    }
    return new OwnModule(members);
  }

  void bind(String name, Meaning meaning) {
    bind(name, meaning, true);
  }

  private void bind(String name, Meaning meaning, boolean exported) {
    bindings.push(new Binding(name, meaning, visible.put(name, meaning), exported));
  }

  void open(Meaning module) {
    bindMembers(module, false);
  }

  void include(Meaning module) {
    bindMembers(module, true);
  }

  private void bindMembers(Meaning module, boolean exported) {
    if (module instanceof Outside outside) {
      Builtin.namesIn(outside.path()).forEach(name -> bind(name, member(module, name), exported));
    } else if (module instanceof OwnModule own && openedNames < MAX_OPENED_NAMES) {
      openedNames += own.members().size();
      own.members().forEach((name, meaning) -> bind(name, meaning, exported));
    }
  }

  /** What a dotted path, such as {@code Js.Exn.message}, stands for here. */
  Meaning resolve(String path) {
    if (path.isEmpty() || path.length() > MAX_PATH_LENGTH) {
      return Meaning.UNKNOWN;
    }
    String[] parts = path.split("\\.", -1);
    Meaning head = visible.get(parts[0]);
    Meaning meaning = head != null ? head : outside(parts[0]);
    for (int part = 1; part < parts.length; part++) {
      meaning = member(meaning, parts[part]);
    }
    return meaning;
  }

  /** The name to bind or resolve for a constructor, which does not hide a module of its name. */
  static String constructor(String path) {
    return path + "()";
  }

  private static Meaning member(Meaning module, String name) {
    if (module instanceof OwnModule own) {
      return own.members().getOrDefault(name, Meaning.UNKNOWN);
    }
    return module instanceof Outside outer ? outside(outer.path() + "." + name) : Meaning.UNKNOWN;
  }

  private static Meaning outside(String path) {
    return path.isEmpty() || path.length() > MAX_PATH_LENGTH
        ? Meaning.UNKNOWN
        : new Outside(Builtin.canonical(path));
  }
}

package dev.restoaffine.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A piece of a program: texts, with a child between each two. Variables, declarations and
 * permissions have identities that are unique in the program, so shadowing cannot confuse them.
 */
record Fragment(
    Role role, List<String> texts, List<Fragment> children, Set<String> binds, Set<String> uses) {

  /** What a shrinker may do with a fragment. */
  sealed interface Role {}

  /** May give way to another of its type. Data can be printed. */
  record Value(ValueType type, boolean isData) implements Role {}

  enum Piece implements Role {
    /** May go if nothing uses what it binds. */
    STATEMENT,
    /** An arm of a switch other than the last, or a guard. May go too. */
    OPTIONAL,
    FIXED
  }

  /** Each {@code ¤} in the text stands for a child. */
  static Fragment of(Role role, String text, List<Fragment> children) {
    return new Fragment(role, List.of(text.split("¤", -1)), children, Set.of(), Set.of());
  }

  static Fragment of(Role role, String text, Fragment... children) {
    return of(role, text, List.of(children));
  }

  Fragment binding(List<Visible.Name> names) {
    Set<String> identities = names.stream().map(Visible.Name::id).collect(Collectors.toSet());
    return new Fragment(role, texts, children, identities, uses);
  }

  Fragment using(Set<String> identities) {
    return new Fragment(role, texts, children, binds, identities);
  }

  Fragment withChild(int index, Fragment child) {
    List<Fragment> changed = new ArrayList<>(children);
    changed.set(index, child);
    return new Fragment(role, texts, List.copyOf(changed), binds, uses);
  }

  /** This fragment and all within it. */
  Stream<Fragment> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Fragment::all));
  }

  boolean bindsAllItUses() {
    Set<String> bound = all().flatMap(each -> each.binds.stream()).collect(Collectors.toSet());
    return all().allMatch(each -> bound.containsAll(each.uses));
  }
}

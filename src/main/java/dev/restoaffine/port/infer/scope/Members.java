package dev.restoaffine.port.infer.scope;

import dev.restoaffine.port.common.Budget;
import dev.restoaffine.port.types.Definition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names that a module or a block defines. */
public final class Members {
  /** A path is copied wherever its module is used, so only the end of an absurd one is kept. */
  private static final int MAX_PATH = 20;

  public final Map<String, Meaning> values = new HashMap<>(0);
  public final Map<String, Definition> types = new HashMap<>(0);
  public final Map<String, Definition> constructors = new HashMap<>(0);
  final Map<String, Members> modules = new HashMap<>(0);

  /** For each field, the records that have it, the latest last. */
  final Map<String, List<Definition>> fields = new HashMap<>(0);

  /** The paths of the modules of other files that are opened or included here, the latest first. */
  final Deque<List<String>> unseen = new ArrayDeque<>(0);

  final List<String> path;

  Members(List<String> path) {
    this.path = path;
  }

  /** A module whose members we cannot see. */
  public static Members elsewhere(List<String> path) {
    Members members =
        new Members(List.copyOf(path.subList(Math.max(0, path.size() - MAX_PATH), path.size())));
    members.unseen.push(members.path);
    return members;
  }

  public void addAll(Members other, Budget budget) {
    budget.spend(
        other.values.size()
            + other.types.size()
            + other.constructors.size()
            + other.modules.size());
    values.putAll(other.values);
    types.putAll(other.types);
    constructors.putAll(other.constructors);
    modules.putAll(other.modules);
    other.fields.forEach(
        (name, records) -> {
          budget.spend(records.size());
          recordsWith(name).addAll(records);
        });
    budget.spend(other.unseen.size());
    List.copyOf(other.unseen).forEach(unseen::push);
  }

  public void addMembersOf(Definition definition) {
    definition.cases().keySet().forEach(name -> constructors.put(name, definition));
    definition.fields().keySet().forEach(name -> recordsWith(name).add(definition));
  }

  private List<Definition> recordsWith(String field) {
    return fields.computeIfAbsent(field, name -> new ArrayList<>());
  }
}

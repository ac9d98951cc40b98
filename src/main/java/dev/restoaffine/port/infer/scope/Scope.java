package dev.restoaffine.port.infer.scope;

import dev.restoaffine.port.common.Budget;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.types.Definition;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names in sight at one place. It grows as the items of its module or block are checked. */
public final class Scope {
  /** No real file opens more, and each one makes every unknown name dearer to look up. */
  private static final int MAX_OPENS = 30;

  private final @Nullable Scope parent;
  private final Members visible;
  private final Members exported;

  public Scope(@Nullable Scope parent, List<String> path) {
    this.parent = parent;
    this.visible = new Members(path);
    this.exported = new Members(path);
  }

  public Scope child() {
    return new Scope(this, path());
  }

  public List<String> path() {
    return exported.path;
  }

  public QualifiedName qualify(String name) {
    return new QualifiedName(path(), name);
  }

  public Members exported() {
    return exported;
  }

  public void define(Consumer<Members> definition) {
    definition.accept(visible);
    definition.accept(exported);
  }

  public void bind(String name, Meaning meaning) {
    define(members -> members.values.put(name, meaning));
  }

  public void defineModule(String name, Members module) {
    define(members -> members.modules.put(name, module));
  }

  public void open(List<String> path, Budget budget) {
    visible.addAll(module(path), budget);
  }

  public Meaning value(QualifiedName name) {
    Meaning found = find(name, members -> members.values);
    return found != null ? found : new Meaning.Elsewhere(spellings(name));
  }

  public <T> @Nullable T find(QualifiedName name, Function<Members, Map<String, T>> table) {
    if (!name.isPlain()) {
      return table.apply(module(name.modules())).get(name.name());
    }
    for (Scope scope = this; scope != null; scope = scope.parent) {
      T found = table.apply(scope.visible).get(name.name());
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The records that have a field, the latest first. */
  public Stream<Definition> recordsWith(QualifiedName field) {
    Stream<Members> places =
        field.isPlain()
            ? outwards().map(scope -> scope.visible)
            : Stream.of(module(field.modules()));
    return places
        .map(members -> members.fields.getOrDefault(field.name(), List.of()))
        .flatMap(
            records ->
                IntStream.rangeClosed(1, records.size())
                    .mapToObj(i -> records.get(records.size() - i)));
  }

  public Members module(List<String> path) {
    Members current = localModule(path.get(0));
    if (current == null) {
      return Members.elsewhere(path);
    }
    for (int i = 1; i < path.size(); i++) {
      Members inner = current.modules.get(path.get(i));
      if (inner == null) {
        List<String> owner = Objects.requireNonNullElse(current.unseen.peek(), current.path);
        return Members.elsewhere(Lists.concat(owner, path.subList(i, path.size())));
      }
      current = inner;
    }
    return current;
  }

  /** The full names that a name from another file may have, the likeliest first. */
  public List<QualifiedName> spellings(QualifiedName name) {
    if (name.isPlain() || localModule(name.modules().get(0)) == null) {
      Stream<List<String>> opened =
          outwards().flatMap(scope -> scope.visible.unseen.stream()).limit(MAX_OPENS);
      return Lists.append(
          opened
              .map(path -> new QualifiedName(Lists.concat(path, name.modules()), name.name()))
              .toList(),
          name);
    }
    Members module = module(name.modules());
    return Stream.concat(module.unseen.stream().limit(MAX_OPENS), Stream.of(module.path))
        .map(path -> new QualifiedName(path, name.name()))
        .toList();
  }

  private @Nullable Members localModule(String name) {
    return find(QualifiedName.of(name), members -> members.modules);
  }

  private Stream<Scope> outwards() {
    return Stream.iterate(this, Objects::nonNull, scope -> scope.parent);
  }
}

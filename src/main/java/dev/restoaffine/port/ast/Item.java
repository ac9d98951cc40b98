package dev.restoaffine.port.ast;

import dev.restoaffine.port.common.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file, a module or a block is made of. */
public sealed interface Item {
  record Let(boolean recursive, List<Binding> bindings) implements Item {}

  record Types(boolean recursive, List<TypeBinding> bindings) implements Item {}

  /** An {@code external}, or a value of an interface, which has no JavaScript name. */
  record External(String name, SourceType type, @Nullable String javaScriptName, Origin origin)
      implements Item {}

  record ExceptionCase(SourceType.Case declared, Origin origin) implements Item {}

  /** {@code signature} holds the items of the module's type, if that is written out. */
  record Submodule(String name, ModuleBody body, @Nullable List<Item> signature, Origin origin)
      implements Item {}

  record Open(List<String> path) implements Item {}

  record Include(ModuleBody body, Origin origin) implements Item {}

  record Statement(Expression expression, Origin origin) implements Item {}

  /** Comments, or a word on something that has no counterpart and needs none. */
  record Remark(List<String> lines) implements Item {}

  record Binding(SourcePattern pattern, Expression value, boolean exported, Origin origin) {
    /** Empty unless the pattern is one variable. */
    public String name() {
      return pattern.bare() instanceof SourcePattern.Variable variable ? variable.name() : "";
    }
  }

  /**
   * One type of a declaration.
   *
   * @param body null for an abstract type
   * @param obstacle why the definition cannot be ported, if it cannot
   */
  record TypeBinding(
      String name,
      List<String> params,
      @Nullable SourceType body,
      @Nullable String obstacle,
      Origin origin) {}

  /** The right side of a module declaration. */
  sealed interface ModuleBody {
    record Structure(List<Item> items) implements ModuleBody {}

    record Alias(List<String> path) implements ModuleBody {}

    record Functor(List<String> params, ModuleBody body) implements ModuleBody {}

    /** A functor's application and the like, with the structures that are passed to it. */
    record Computed(String description, List<Item> arguments) implements ModuleBody {}
  }
}

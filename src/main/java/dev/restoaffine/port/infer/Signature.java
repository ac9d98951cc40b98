package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Item;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an interface file or a module's type says of a module's values. */
final class Signature {
  /** For a module without one: it hides nothing and tells nothing. */
  static final Signature NONE = new Signature(false);

  private final Map<String, Item.External> values = new HashMap<>();
  private final Map<String, Signature> modules = new HashMap<>();
  private final boolean complete;

  private Signature(boolean complete) {
    this.complete = complete;
  }

  static Signature of(@Nullable List<Item> items) {
    if (items == null) {
      return NONE;
    }
    Signature signature = new Signature(items.stream().noneMatch(Item.Include.class::isInstance));
    for (Item item : items) {
      if (item instanceof Item.External value) {
        signature.values.put(value.name(), value);
      } else if (item instanceof Item.Submodule module) {
        signature.modules.put(
            module.name(),
            module.body() instanceof Item.ModuleBody.Structure inner ? of(inner.items()) : NONE);
      }
    }
    return signature;
  }

  Item.@Nullable External value(String name) {
    return values.get(name);
  }

  boolean hides(String name) {
    return complete && !values.containsKey(name);
  }

  Signature module(String name) {
    return modules.getOrDefault(name, complete ? new Signature(true) : NONE);
  }
}

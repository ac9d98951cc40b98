package dev.restoaffine.port.typed;

import dev.restoaffine.port.common.Effect;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** What evaluating one top-level declaration may do, the functions that it uses included. */
public final class Footprint {
  private final Set<Global> uses = new LinkedHashSet<>();
  private final Set<Global> usesInFunctions = new HashSet<>();
  private final Set<String> exceptions = new LinkedHashSet<>();
  private Effect effect = Effect.NONE;
  private boolean readsSharedData;
  private boolean raises;
  private boolean awaits;

  public void add(Effect other) {
    effect = effect.or(other);
  }

  /** {@code sharedData} says that the global is data that other code could change. */
  public void use(Global global, boolean sharedData) {
    uses.add(global);
    add(global.footprint().effect);
    readsSharedData |= sharedData || global.footprint().readsSharedData;
  }

  /** Notes that a use is inside a function, which may have to move to the top level. */
  public void useInFunction(Global global) {
    usesInFunctions.add(global);
  }

  public Set<Global> usesInFunctions() {
    return Collections.unmodifiableSet(usesInFunctions);
  }

  public void mentionException(String name) {
    exceptions.add(name);
  }

  /** Notes a {@code raise} in the declared function itself, not in a closure or under a try. */
  public void noteRaise() {
    raises = true;
  }

  /** Notes an {@code await} outside any function. */
  public void noteAwait() {
    awaits = true;
  }

  public boolean awaits() {
    return awaits;
  }

  public Set<Global> uses() {
    return Collections.unmodifiableSet(uses);
  }

  public Set<String> exceptions() {
    return Collections.unmodifiableSet(exceptions);
  }

  public Effect effect() {
    return effect;
  }

  public boolean raises() {
    return raises;
  }

  /** Whether it matters that this runs after code with the given effect. */
  public boolean mustFollow(Effect earlier) {
    return effect != Effect.NONE || (earlier == Effect.CHANGE && readsSharedData);
  }
}

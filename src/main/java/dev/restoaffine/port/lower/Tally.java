package dev.restoaffine.port.lower;

import dev.restoaffine.port.common.HoleCause;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** Counts what was ported. */
public final class Tally {
  private final Map<HoleCause, Integer> holes = new EnumMap<>(HoleCause.class);
  private int holeCount;
  private int declarations;
  private int declarationsPorted;
  private int functions;
  private int functionsWithoutHoles;

  void hole(HoleCause cause) {
    holes.merge(cause, 1, Integer::sum);
    holeCount++;
  }

  public void declaration(boolean ported) {
    declarations++;
    declarationsPorted += ported ? 1 : 0;
  }

  public void function(boolean withoutHoles) {
    declaration(withoutHoles);
    functions++;
    functionsWithoutHoles += withoutHoles ? 1 : 0;
  }

  public int holeCount() {
    return holeCount;
  }

  public Map<HoleCause, Integer> holes() {
    return Collections.unmodifiableMap(holes);
  }

  public int declarations() {
    return declarations;
  }

  public int declarationsPorted() {
    return declarationsPorted;
  }

  public int functions() {
    return functions;
  }

  public int functionsWithoutHoles() {
    return functionsWithoutHoles;
  }
}

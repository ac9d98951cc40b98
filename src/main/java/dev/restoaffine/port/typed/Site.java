package dev.restoaffine.port.typed;

import dev.restoaffine.port.types.Type;
import java.util.List;
import java.util.Set;

/**
 * The code around a finding, as far as a suggestion needs it.
 *
 * @param slots parameters, or the fields of a handler record
 * @param exceptions the cases of the file's exception type that the code names
 */
public record Site(
    String name, List<Local> slots, Type type, boolean async, Set<String> exceptions) {
  public static Site of(String name, List<Local> slots, Type type) {
    return new Site(name, slots, type, false, Set.of());
  }
}

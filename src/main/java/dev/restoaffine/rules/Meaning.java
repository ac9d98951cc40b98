package dev.restoaffine.rules;

import java.util.Map;

/** What a name stands for, as far as one file can tell. */
sealed interface Meaning {
  Meaning UNKNOWN = new Bound(-1);

  /** Something from outside the file, by its path in {@link Builtin#canonical} spelling. */
  record Outside(String path) implements Meaning {}

  /** Something that the file binds, at this offset. */
  record Bound(int offset) implements Meaning {}

  /** A module whose body is in the file. */
  record OwnModule(Map<String, Meaning> members) implements Meaning {}
}

package dev.restoaffine.port.library;

import dev.restoaffine.port.ast.SourceType;
import dev.restoaffine.port.common.Effect;
import java.util.List;

/**
 * One row of the library table, under one of its names.
 *
 * @param name the first spelling of the row
 * @param target the AffineScript function, or empty for an extern that is called by the row's name
 * @param javaScript what the host could supply for an extern; empty if the table does not say
 */
public record LibraryFunction(
    String name, SourceType type, Kind kind, String target, Effect effect, String javaScript) {
  /** A type variable of this name must be a type that {@code ==} compares as ReScript does. */
  public static final String SAME = "same";

  /** One of this name must be a type that looks the same in JavaScript from both languages. */
  public static final String PLAIN = "plain";

  /** One of this name must be a scalar, whose name takes the place of {@code *} in the target. */
  public static final String SCALAR = "scalar";

  /** What a call becomes. In the table, all but {@code CALL} are written {@code @kind}. */
  public enum Kind {
    CALL,
    EXTERN,

    NOT,
    IGNORE,
    REF,
    REMAINDER,
    /** A loop if the function is written in place, else a call. */
    EACH,
    /** {@code println} for scalars, else an extern. */
    LOG,
    RAISE,
    /** Raises {@code Failure} with a message. */
    FAIL,
    CAST,
    CATCH
  }

  public List<SourceType.Parameter> params() {
    return type instanceof SourceType.Function function ? function.params() : List.of();
  }

  /** Those of the JavaScript function; none if the table gives no such function. */
  public List<String> parameterNames() {
    int close = javaScript.indexOf(')');
    return close <= 1 ? List.of() : List.of(javaScript.substring(1, close).split(", ", -1));
  }
}

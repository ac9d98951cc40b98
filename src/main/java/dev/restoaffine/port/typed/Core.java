package dev.restoaffine.port.typed;

import dev.restoaffine.port.common.Constant;
import dev.restoaffine.port.common.Gap;
import dev.restoaffine.port.common.Operator;
import dev.restoaffine.port.library.LibraryFunction;
import dev.restoaffine.port.types.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The kinds of term. */
public sealed interface Core {
  record Literal(Constant value) implements Core {}

  record Use(Local local) implements Core {}

  record Read(Global global) implements Core {}

  /**
   * A call to the standard library.
   *
   * @param scheme the function's generic type
   * @param constrained the types that its row of the table sets conditions on, by variable
   */
  record CallLibrary(
      LibraryFunction function, Type scheme, List<Term> arguments, Map<String, Type> constrained)
      implements Core {}

  record CallForeign(ForeignValue value, ForeignValue.Use use) implements Core {}

  record Apply(Term function, List<Term> arguments) implements Core {}

  /** {@code handler} is the name to declare it by, if it is not to stay inline. */
  record Closure(Routine routine, @Nullable String handler) implements Core {}

  record Construct(String name, List<Term> arguments) implements Core {}

  record Tuple(List<Term> items) implements Core {}

  record Array(List<Term> items) implements Core {}

  record LinkedList(List<Term> items, @Nullable Term rest) implements Core {}

  /** Has every field of its type. */
  record Struct(Map<String, Term> fields) implements Core {}

  record Field(Term record, String name) implements Core {}

  record SetField(Term record, String name, Term value) implements Core {}

  record Binary(Operator operator, Term left, Term right) implements Core {}

  record Negate(Term operand) implements Core {}

  record Concat(List<Term> parts) implements Core {}

  record If(Term condition, Term then, Term otherwise) implements Core {}

  record Match(Term subject, List<Arm> arms) implements Core {}

  record Block(List<Step> steps, Term result) implements Core {}

  record While(Term condition, Term body) implements Core {}

  record ForEach(Binder item, Term items, Term body) implements Core {}

  record Await(Term promise) implements Core {}

  /** A call whose {@code Result} the caller returns as its own. */
  record Propagate(Apply call) implements Core {}

  record Raise(Term exception) implements Core {}

  /** The body of a {@code try}, as a function that is to return a result. */
  record Attempt(Routine routine) implements Core {}

  /** Raw JavaScript, with the locals that it mentions. */
  record Raw(String name, String javaScript, List<Local> mentioned) implements Core {}

  record Hole(Gap gap) implements Core {}

  record Arm(Binder pattern, @Nullable Term guard, Term body) {}
}

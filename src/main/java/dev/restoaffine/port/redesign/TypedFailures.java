package dev.restoaffine.port.redesign;

import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Declaration;
import dev.restoaffine.port.typed.Global;
import dev.restoaffine.port.typed.Routine;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.typed.TypedModule;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.Types;
import dev.restoaffine.rules.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A function whose throws are an {@code Err}, and whose handlers are matches on a Result. */
final class TypedFailures {
  private final Types types;
  private final String name;
  private final List<Declaration> declared = new ArrayList<>();

  private TypedFailures(Types types, String name) {
    this.types = types;
    this.name = name;
  }

  /** It is the same for all the findings of one function. */
  static Optional<Redesign> of(Finding finding, TypedModule module, Types types) {
    return Locus.of(finding, module, types, term -> isHandler(term) || Attempt.isWrittenThrow(term))
        .flatMap(locus -> of(locus, types));
  }

  private static Optional<Redesign> of(Locus locus, Types types) {
    Declaration.OfGlobal subject = subjectOf(locus);
    if (!Locus.isWithinReach(Callables.bodyOf(subject))) {
      return Optional.empty();
    }
    TypedFailures failures = new TypedFailures(types, subject.global().name().name());
    failures.redesign(subject);
    Term found = locus.term();
    List<Declaration.OfGlobal> functions = Callables.among(failures.declared);
    boolean keepsSignature = Lists.last(functions).global() == subject.global();
    Predicate<Term> isLeft =
        term ->
            (ErrorEnum.isThrow(found)
                    && Attempt.isWrittenThrow(term)
                    && term.line() == found.line())
                || (!keepsSignature && Rewrites.reads(term, subject.global()));
    boolean helps =
        failures.declared.size() > 1
            && functions.stream()
                .noneMatch(each -> Rewrites.contains(Callables.bodyOf(each), isLeft));
    return helps ? Optional.of(Redesign.of(failures.declared)) : Optional.empty();
  }

  private static Declaration.OfGlobal subjectOf(Locus locus) {
    Declaration.OfGlobal innermost = locus.innermostFunction();
    Term around = Callables.bodyOf(innermost);
    Term found = locus.term();
    if (isHandler(found) && Locus.lastLine(around) - around.line() > 2 * Locus.READABLE_LINES) {
      Routine part = Rewrites.routine(List.of(), found, Rewrites.awaits(found));
      return Callables.noted(
          Locus.alone(innermost.global().name().name() + "Part", part, null),
          "The part that starts on line " + found.line() + ", as a function of its own.");
    }
    // Only the function that throws can return the failure.
    return Rewrites.runs(around, Attempt::isWrittenThrow) ? innermost : locus.namedFunction();
  }

  private static boolean isHandler(Term term) {
    return Attempt.isPromiseCatch(term) || Attempt.of(term) != null;
  }

  private void redesign(Declaration.OfGlobal subject) {
    Routine routine =
        subject instanceof Declaration.Function function
            ? function.routine()
            : Lifted.of(name, Callables.bodyOf(subject)).declaration().routine();
    boolean becomesAsync =
        subject instanceof Declaration.Function && !routine.async() && endsInCatch(routine.body());
    boolean async = routine.async() || becomesAsync;
    Term body = withoutHandlers(becomesAsync ? awaited(routine.body()) : routine.body());
    ErrorEnum errors = new ErrorEnum(name, types);
    boolean fails = new ResultRewrite(errors, types, Attempt::isWrittenThrow, Map.of()).fails(body);
    if (!fails && !becomesAsync) {
      declared.add(Callables.withBody(subject, body));
      return;
    }
    Type result = fails ? errors.outcome(body.type()) : body.type();
    Global changed = Callables.global(subject.global().name(), routine.params(), result, async);
    if (fails) {
      Map<Global, Global> itself = async ? Map.of() : Map.of(subject.global(), changed);
      body = new ResultRewrite(errors, types, Attempt::isWrittenThrow, itself).asResult(body);
      declared.add(errors.declaration(body.line()));
    }
    declared.add(
        new Declaration.Function(
            changed,
            Callables.function(changed, routine.params(), body).routine(),
            subject.origin()));
  }

  private static boolean endsInCatch(Term term) {
    return term.core() instanceof Core.Block block
        ? endsInCatch(block.result())
        : Attempt.isPromiseCatch(term);
  }

  private Term awaited(Term promise) {
    List<Type> parts = types.resolve(promise.type()).parts();
    return Attempt.awaited(promise, parts.isEmpty() ? promise.type() : parts.get(0));
  }

  private Term withoutHandlers(Term term) {
    if (Attempt.isPromiseCatch(term)) {
      Lifted task = Lifted.of(Callables.joined(name, "task"), withoutHandlers(awaited(term)));
      declared.add(task.declaration());
      return task.call(List.of(), term.line());
    }
    Attempt attempt = Attempt.of(term);
    boolean stays =
        attempt == null
            || (attempt.isBoundary() && !(term.core() instanceof Core.Await))
            || Rewrites.runs(attempt.body(), each -> each.core() instanceof Core.Jump);
    if (attempt == null || stays) {
      return Rewrites.map(term, this::withoutHandlers);
    }
    Attempt inner =
        new Attempt(
            withoutHandlers(attempt.body()),
            withoutHandlers(attempt.onValue()),
            withoutHandlers(attempt.handlers()));
    return Boundary.split(term, inner, Callables.joined("try", name), types, declared);
  }

  private List<Core.Arm> withoutHandlers(List<Core.Arm> arms) {
    return arms.stream()
        .map(arm -> new Core.Arm(arm.pattern(), arm.guard(), withoutHandlers(arm.body())))
        .toList();
  }
}

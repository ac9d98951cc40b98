package dev.restoaffine.port.redesign;

import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Declaration;
import dev.restoaffine.port.typed.Local;
import dev.restoaffine.port.typed.Routine;
import dev.restoaffine.port.typed.Site;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.typed.Terms;
import dev.restoaffine.port.typed.TypedModule;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Types;
import dev.restoaffine.rules.Finding;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the typed code around each finding. */
public final class Sites {
  private static final int MIN_HANDLERS = 3;

  private Sites() {}

  public static Map<Finding, Site> of(TypedModule module, Types types, List<Finding> findings) {
    NavigableMap<Integer, Declaration> byLine = new TreeMap<>();
    module.declarations().stream()
        .filter(
            each -> each instanceof Declaration.OfGlobal || each instanceof Declaration.Statement)
        .forEach(each -> byLine.putIfAbsent(each.origin().line(), each));
    Map<Integer, List<Term>> terms = new HashMap<>();
    Map<Finding, Site> sites = new HashMap<>();
    for (Finding finding : findings) {
      Map.Entry<Integer, Declaration> around = byLine.floorEntry(finding.span().line());
      if (around != null && around.getValue().origin().span().coversLine(finding.span().line())) {
        List<Term> inside =
            terms.computeIfAbsent(
                around.getKey(), line -> Terms.within(routineOf(around.getValue()).body()));
        types.budget().spend(inside.size());
        site(finding, around.getValue(), inside, types).ifPresent(site -> sites.put(finding, site));
      }
    }
    return sites;
  }

  private static Optional<Site> site(
      Finding finding, Declaration declaration, List<Term> inside, Types types) {
    String name =
        declaration instanceof Declaration.OfGlobal value
            ? value.global().name().dotted()
            : "setup";
    Routine routine = routineOf(declaration);
    Term body = routine.body();
    Stream<Term> here = inside.stream().filter(term -> finding.span().coversLine(term.line()));
    return switch (finding.rule()) {
      case SIDE_EFFECT_IMPORT -> Optional.empty();
      case RAW_JS ->
          here.filter(term -> term.core() instanceof Core.Raw)
              .findFirst()
              .map(
                  term ->
                      raw(
                          term,
                          declaration instanceof Declaration.Value && term.equals(body)
                              ? name
                              : ""));
      case MUTABLE_GLOBAL ->
          declaration instanceof Declaration.Value
              ? Optional.of(
                  Site.of(
                      name,
                      List.of(),
                      (body.core() instanceof Core.Struct ref
                              ? ref.fields().getOrDefault(Builtins.CONTENTS, body)
                              : body)
                          .type()))
              : Optional.empty();
      case INLINE_CALLBACK_RECORD ->
          here.map(Sites::handlers)
              .filter(found -> found.size() >= MIN_HANDLERS)
              .findFirst()
              .map(found -> Site.of(name, found, Builtins.UNIT));
      case UNTYPED_EXCEPTION, OVERSIZED_FUNCTION ->
          Optional.of(
              new Site(
                  name, routine.params(), body.type(), routine.async(), exceptions(inside, types)));
    };
  }

  private static Routine routineOf(Declaration declaration) {
    if (declaration instanceof Declaration.Function function) {
      return function.routine();
    }
    return new Routine(
        List.of(),
        declaration instanceof Declaration.Value value
            ? value.value()
            : ((Declaration.Statement) declaration).term(),
        false,
        Set.of());
  }

  private static Site raw(Term term, String name) {
    Core.Raw raw = (Core.Raw) term.core();
    return Site.of(name.isEmpty() ? raw.name() : name, slots(raw.mentioned()), term.type());
  }

  private static List<Local> handlers(Term term) {
    Map<String, Term> named = new LinkedHashMap<>();
    if (term.core() instanceof Core.Struct struct) {
      named.putAll(struct.fields());
    } else if (term.core() instanceof Core.CallForeign call) {
      call.use().labelled().forEach((label, given) -> named.put(label, given.term()));
    }
    Terms.parts(term).stream()
        .filter(part -> !named.containsValue(part))
        .forEach(part -> named.put("handler" + (named.size() + 1), part));
    named.values().removeIf(value -> !(value.core() instanceof Core.Closure));
    return slots(named);
  }

  private static List<Local> slots(Map<String, Term> values) {
    return values.entrySet().stream()
        .map(each -> new Local(each.getKey(), each.getValue().type(), 0))
        .toList();
  }

  private static Set<String> exceptions(List<Term> inside, Types types) {
    return inside.stream()
        .filter(
            term -> term.core() instanceof Core.Construct && types.is(term.type(), Builtins.EXN))
        .map(term -> ((Core.Construct) term.core()).name())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}

package dev.restoaffine.port.lower.declarations;

import dev.restoaffine.port.affine.Decl;
import dev.restoaffine.port.affine.Identifiers;
import dev.restoaffine.port.affine.Param;
import dev.restoaffine.port.affine.Ty;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.lower.Lowering;
import dev.restoaffine.port.lower.Signatures;
import dev.restoaffine.port.lower.TypeLowering;
import dev.restoaffine.port.lower.TypeParameters;
import dev.restoaffine.port.redesign.Sketches;
import dev.restoaffine.port.typed.Declaration;
import dev.restoaffine.port.typed.Site;
import dev.restoaffine.port.typed.TypedModule;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import dev.restoaffine.port.types.Types;
import dev.restoaffine.rules.Finding;
import dev.restoaffine.rules.RuleId;
import dev.restoaffine.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The start of each finding's redesign, with the names and types of the code around it. */
public final class Redesigns {
  private final Lowering lowering;
  private final NavigableMap<Integer, List<Finding>> byLine = new TreeMap<>();
  private final Map<Finding, Site> sites;

  Redesigns(Lowering lowering, TypedModule module) {
    this.lowering = lowering;
    this.sites = module.sites();
    sites.keySet().stream()
        .sorted(Comparator.comparing(Finding::rule))
        .forEach(
            finding ->
                byLine
                    .computeIfAbsent(finding.span().line(), line -> new ArrayList<>())
                    .add(finding));
  }

  /** For each finding that inference has seen, a few lines that check on their own. */
  public static Map<Finding, String> suggestions(TypedModule module, Types types) {
    Map<Finding, String> suggestions = new HashMap<>();
    module
        .sites()
        .forEach(
            (finding, site) ->
                suggestions.put(
                    finding, suggestion(new Lowering(module, types, true), finding, site)));
    return suggestions;
  }

  /** For a body that is not ported, the declarations that its findings ask for. */
  List<Decl> inside(Declaration.Function function) {
    return inside(function.origin().span(), !Signatures.isFallible(function.global()));
  }

  List<Decl> inside(Declaration.Statement statement) {
    return statement.registers() == null ? inside(statement.origin().span(), true) : List.of();
  }

  private List<Decl> inside(Span span, boolean needsAttempt) {
    List<Decl> declarations = new ArrayList<>();
    boolean attempted = !needsAttempt;
    Map<Integer, List<Finding>> found = byLine.subMap(span.line(), true, span.endLine(), true);
    for (Finding finding : found.values().stream().flatMap(List::stream).toList()) {
      Site site = Objects.requireNonNull(sites.get(finding));
      int line = finding.span().line();
      if (finding.rule() == RuleId.RAW_JS) {
        declarations.addAll(
            Sketches.rawJs(
                signature(lowering, Identifiers.extern(site.name()), site, site.type()), line));
      } else if (finding.rule() == RuleId.INLINE_CALLBACK_RECORD) {
        declarations.addAll(
            Sketches.handlers(
                lowering.names.claimType(Sketches.handlersName(site.name())),
                handlers(lowering, site)));
      } else if (finding.rule() == RuleId.UNTYPED_EXCEPTION && !attempted) {
        attempted = true;
        Decl.Signature attempt =
            signature(
                lowering,
                Identifiers.value(site.name() + "_attempt"),
                site,
                lowering.outcomeOf(site.type()));
        declarations.add(
            new Decl.Function(
                List.of("from .res line " + line),
                false,
                attempt,
                lowering.hole(Sketches.failureGap(line))));
      }
    }
    found.clear();
    return declarations;
  }

  private static String suggestion(Lowering alone, Finding finding, Site site) {
    int line = finding.span().line();
    String name = Identifiers.value(site.name());
    List<Decl> sketch =
        switch (finding.rule()) {
          case SIDE_EFFECT_IMPORT -> Sketches.register(site.name(), line);
          case RAW_JS ->
              Sketches.rawJs(
                  signature(alone, Identifiers.extern(site.name()), site, site.type()), line);
          case MUTABLE_GLOBAL ->
              Sketches.state(name, alone.typeLowering.anywhere(site.type(), TypeParameters.NONE));
          case UNTYPED_EXCEPTION ->
              Sketches.failure(
                  signature(alone, name, site, site.type()), failures(alone, site), line);
          case INLINE_CALLBACK_RECORD ->
              Sketches.handlers(Sketches.handlersName(name), handlers(alone, site));
          case OVERSIZED_FUNCTION ->
              Sketches.split(signature(alone, name, site, site.type()), finding.span());
        };
    List<Decl> used = new ArrayList<>();
    for (TypeLowering.Pending type = alone.typeLowering.nextPending();
        type != null;
        type = alone.typeLowering.nextPending()) {
      used.add(
          new Decl.ExternType(
              used.isEmpty() ? List.of("Declared elsewhere:") : List.of(), false, type.name()));
    }
    return Sketches.print(Lists.concat(used, sketch));
  }

  private static Decl.Signature signature(
      Lowering lowering, String wanted, Site site, Type result) {
    String name = lowering.names.claimValue(wanted, other -> false);
    boolean isFunctionValue =
        site.slots().isEmpty() && lowering.types.resolve(result) instanceof Type.Function;
    return isFunctionValue
        ? lowering.signatures.extern(name, result)
        : lowering.signatures.of(name, site.slots(), result, site.async());
  }

  private static List<Param> handlers(Lowering lowering, Site site) {
    return site.slots().stream()
        .map(
            slot ->
                new Param(
                    lowering.names.field(slot.name()),
                    lowering.typeLowering.anywhere(slot.type(), TypeParameters.NONE)))
        .toList();
  }

  private static List<Decl.Variant> failures(Lowering lowering, Site site) {
    Map<String, List<Type>> cases =
        lowering.types.resolve(lowering.exceptions) instanceof TypeVariable exceptions
            ? exceptions.cases()
            : Map.of();
    List<Decl.Variant> variants = new ArrayList<>();
    for (String name : site.exceptions().stream().limit(Sketches.MAX_MEMBERS).toList()) {
      List<Ty> payload =
          cases.getOrDefault(name, List.of()).stream()
              .map(type -> lowering.typeLowering.anywhere(type, TypeParameters.NONE))
              .toList();
      variants.add(
          new Decl.Variant(lowering.names.constructor(site, "", name), payload, List.of()));
    }
    return variants;
  }
}

package dev.restoaffine.port.lower.declarations;

import dev.restoaffine.port.affine.Decl;
import dev.restoaffine.port.affine.Identifiers;
import dev.restoaffine.port.affine.Param;
import dev.restoaffine.port.affine.Ty;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.lower.Lowering;
import dev.restoaffine.port.lower.TypeLowering;
import dev.restoaffine.port.lower.TypeParameters;
import dev.restoaffine.port.redesign.Sites;
import dev.restoaffine.port.redesign.Sketches;
import dev.restoaffine.port.typed.Site;
import dev.restoaffine.port.typed.TypedModule;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Definition;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.Types;
import dev.restoaffine.rules.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The start of each finding's redesign, with the names and types of the code around it. */
public final class Redesigns {
  private Redesigns() {}

  /** For each finding that inference has seen, a few lines that check on their own. */
  public static Map<Finding, String> suggestions(
      TypedModule module, Types types, List<Finding> findings) {
    Map<Finding, String> suggestions = new HashMap<>();
    Sites.of(module, types, findings)
        .forEach(
            (finding, site) ->
                suggestions.put(
                    finding, suggestion(new Lowering(module, types, true), finding, site)));
    return suggestions;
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
    Map<String, Definition.Case> cases = lowering.types.casesOf(Builtins.EXN.definition());
    List<Decl.Variant> variants = new ArrayList<>();
    for (String name : site.exceptions().stream().limit(Sketches.MAX_MEMBERS).toList()) {
      List<Ty> payload =
          Objects.requireNonNull(cases.get(name)).payload().stream()
              .map(type -> lowering.typeLowering.anywhere(type, TypeParameters.NONE))
              .toList();
      variants.add(
          new Decl.Variant(lowering.names.constructor(site, "", name), payload, List.of()));
    }
    return variants;
  }
}

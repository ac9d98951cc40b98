package dev.restoaffine.port.lower.declarations;

import dev.restoaffine.port.affine.Decl;
import dev.restoaffine.port.affine.Expr;
import dev.restoaffine.port.affine.Identifiers;
import dev.restoaffine.port.affine.Stmt;
import dev.restoaffine.port.affine.Ty;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.Origin;
import dev.restoaffine.port.lower.Lowering;
import dev.restoaffine.port.lower.Tally;
import dev.restoaffine.port.typed.Declaration;
import dev.restoaffine.port.typed.Global;
import dev.restoaffine.port.typed.TypedModule;
import dev.restoaffine.port.types.Definition;
import dev.restoaffine.port.types.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Translates a typed file, and puts what it needs above its own declarations. */
public final class ModuleLowering {
  /** The file's own declarations, and the externs and types that they need above them. */
  public record Lowered(List<Decl> needed, List<Decl> own, Tally tally) {}

  private final TypedModule module;
  private final boolean withBodies;
  private final Lowering lowering;
  private final TypeDeclarations types;
  private final ValueLowering values;
  private final Startup startup;
  private final Redesigns redesigns;
  private final LoadOrder order;
  private final List<Declaration.Value> state;

  private ModuleLowering(TypedModule module, Types types, boolean withBodies) {
    this.module = module;
    this.withBodies = withBodies;
    this.lowering = new Lowering(module, types, false);
    this.types = new TypeDeclarations(lowering.typeLowering, lowering.names);
    this.values = new ValueLowering(lowering, withBodies);
    this.startup = new Startup(lowering, withBodies);
    this.redesigns = new Redesigns(lowering, module);
    this.order =
        withBodies ? LoadOrder.of(module.declarations()) : new LoadOrder(Set.of(), Set.of());
    this.state =
        module.declarations().stream()
            .filter(Declaration.Value.class::isInstance)
            .map(Declaration.Value.class::cast)
            .filter(value -> value.global().kind() == Global.Kind.STATE)
            .toList();
  }

  public static Lowered lower(TypedModule module, Types types, boolean withBodies) {
    return new ModuleLowering(module, types, withBodies).lower();
  }

  static List<String> commentsOf(Origin origin) {
    return Lists.append(origin.comments(), "from .res line " + origin.line());
  }

  private Lowered lower() {
    nameDeclarations();
    List<Decl> own = new ArrayList<>();
    module.declarations().forEach(declaration -> own.addAll(lower(declaration)));
    own.addAll(startup.main());

    TypeDeclarations.Extra extra = types.remaining(module.exceptions());
    List<Decl> all = new ArrayList<>();
    section(
        all,
        "From other modules and the host, as far as this file uses them",
        Lists.concat(extra.foreign(), lowering.externs.declarations()));
    section(all, "Types that need a name in AffineScript", extra.invented());
    Decl heading = Decl.heading("Module " + module.name());
    List<Decl> sorted = AliasOrder.sort(Lists.concat(Lists.append(all, heading), own));
    int start = sorted.indexOf(heading);
    return new Lowered(
        sorted.subList(0, start),
        own.isEmpty() ? own : sorted.subList(start, sorted.size()),
        lowering.tally);
  }

  private static void section(List<Decl> all, String heading, List<Decl> declarations) {
    if (!declarations.isEmpty()) {
      all.add(Decl.heading(heading));
      all.addAll(declarations);
    }
  }

  /** The file's own names come first, so that they are the ones that stay as they are. */
  private void nameDeclarations() {
    Set<Global> globals = new LinkedHashSet<>();
    for (Declaration declaration : module.declarations()) {
      if (declaration instanceof Declaration.OfType type) {
        Definition definition = type.definition();
        lowering.typeLowering.nameOf(definition);
        definition
            .cases()
            .keySet()
            .forEach(name -> lowering.typeLowering.constructor(definition.generic(), name));
      } else if (declaration instanceof Declaration.OfGlobal value) {
        globals.add(value.global());
        value.global().footprint().uses().stream()
            .filter(used -> !globals.contains(used))
            .forEach(lowering.names::noteCalledFromAbove);
      }
    }
    globals.stream()
        .sorted(Comparator.comparing(global -> !global.isExported()))
        .forEach(lowering.names::of);
  }

  private List<Decl> lower(Declaration declaration) {
    if (declaration instanceof Declaration.OfType type) {
      lowering.tally.declaration(true);
      return List.of(types.own(type.definition(), commentsOf(type.origin())));
    } else if (declaration instanceof Declaration.UnportedType type) {
      lowering.tally.declaration(false);
      String note =
          "Not ported, being " + type.obstacle() + ": this has only what the file uses of it.";
      return List.of(types.unported(type.standIn(), commentsOf(type.origin().with(note))));
    } else if (declaration instanceof Declaration.ExceptionCase exception) {
      lowering.tally.declaration(true);
      String note =
          "exception "
              + exception.name()
              + " is a case of "
              + lowering.typeLowering.nameOf(module.exceptions());
      return List.of(new Decl.Note(commentsOf(exception.origin().with(note))));
    } else if (declaration instanceof Declaration.External external) {
      return List.of(values.external(external));
    } else if (declaration instanceof Declaration.Function function) {
      return Lists.concat(
          withBodies ? List.of() : redesigns.inside(function), values.function(function));
    } else if (declaration instanceof Declaration.Value value) {
      return value(value);
    } else if (declaration instanceof Declaration.Statement statement) {
      return Lists.concat(
          withBodies ? List.of() : redesigns.inside(statement), startup.add(statement));
    } else if (declaration instanceof Declaration.UnportedModule unported) {
      lowering.tally.declaration(false);
      String name =
          lowering.names.claimValue(
              Identifiers.value("port_" + unported.name().dotted()), other -> false);
      return List.of(
          new Decl.Function(
              commentsOf(unported.origin()),
              false,
              Decl.Signature.of(name, List.of(), Ty.UNIT),
              lowering.hole(unported.gap())));
    }
    return List.of(new Decl.Note(((Declaration.Remark) declaration).lines()));
  }

  private List<Decl> value(Declaration.Value value) {
    Global global = value.global();
    if (global.kind() == Global.Kind.STATE) {
      return global == Lists.last(state).global() ? values.state(module.name(), state) : List.of();
    }
    if (order.inMain().contains(global)) {
      startup.addVariable(value);
      values.count(value);
      return List.of();
    }
    if (!order.waiting().contains(global) || !startup.canRunEarly()) {
      return values.constant(value, List.of());
    }
    String name = lowering.names.of(global);
    String before = lowering.names.claimValue("before_" + name, other -> false);
    return Lists.concat(
        startup.takeInto(before, name),
        values.constant(value, List.of(new Stmt.Eval(Expr.call(before)))));
  }
}

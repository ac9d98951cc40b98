package dev.restoaffine.port.lower;

import dev.restoaffine.port.affine.Decl;
import dev.restoaffine.port.affine.Identifiers;
import dev.restoaffine.port.affine.Param;
import dev.restoaffine.port.affine.Ty;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.library.LibraryFunction;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.ForeignValue;
import dev.restoaffine.port.types.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Declares what the file uses of other modules and of the host, once each, as it is first used. */
public final class Externs {
  /** An extern for a value of another module, and whether each of its labels may be left out. */
  record Foreign(String name, Map<String, Boolean> optionalByLabel) {}

  private final Lowering lowering;
  private final IdentityHashMap<LibraryFunction, String> library = new IdentityHashMap<>();
  private final Map<ForeignValue, Foreign> foreign = new HashMap<>();
  private final List<Decl.Extern> declarations = new ArrayList<>();

  Externs(Lowering lowering) {
    this.lowering = lowering;
  }

  /** By name, so that those of one module stand together. */
  public List<Decl.Extern> declarations() {
    return declarations.stream()
        .sorted(Comparator.comparing(extern -> extern.signature().name()))
        .toList();
  }

  String of(LibraryFunction function, Type scheme, Predicate<String> isLocal) {
    return library.computeIfAbsent(
        function,
        key -> {
          String name =
              lowering.names.claimValue(
                  Identifiers.extern(
                      function.target().isEmpty() ? function.name() : function.target()),
                  isLocal);
          // If the file matches on JSON, the host must build that enum, which the table's code does
          // not.
          boolean needsEnum =
              lowering.types.variables(scheme).stream().anyMatch(each -> !each.cases().isEmpty());
          List<String> comments =
              (needsEnum || function.javaScript().isEmpty())
                  ? List.of()
                  : List.of("JavaScript: " + function.javaScript());
          declarations.add(
              new Decl.Extern(
                  comments,
                  false,
                  lowering.signatures.extern(name, scheme, function.parameterNames())));
          return name;
        });
  }

  Foreign of(ForeignValue value, Predicate<String> isLocal) {
    return foreign.computeIfAbsent(value, key -> declare(value, isLocal));
  }

  private Foreign declare(ForeignValue value, Predicate<String> isLocal) {
    List<ForeignValue.Use> uses = value.uses();
    List<Param> params = new ArrayList<>();
    for (int i = 0; i < uses.get(0).positional().size(); i++) {
      int index = i;
      String name =
          uses.get(0).positional().get(i).core() instanceof Core.Use use ? use.local().name() : "";
      params.add(
          new Param(name, common(uses.stream().map(each -> each.positional().get(index).type()))));
    }
    Map<String, List<ForeignValue.Labelled>> byLabel = new LinkedHashMap<>();
    uses.forEach(
        use ->
            use.labelled()
                .forEach(
                    (label, given) ->
                        byLabel.computeIfAbsent(label, key -> new ArrayList<>()).add(given)));
    Map<String, Boolean> optional = new LinkedHashMap<>();
    byLabel.forEach(
        (label, given) -> {
          boolean isOptional =
              given.size() < uses.size()
                  || given.stream().anyMatch(ForeignValue.Labelled::passedAsOption);
          Ty type = common(given.stream().map(ForeignValue.Labelled::type));
          optional.put(label, isOptional);
          params.add(new Param(label, isOptional ? new Ty.Named("Option", List.of(type)) : type));
        });
    boolean givesThunk =
        params.isEmpty()
            && uses.stream().anyMatch(use -> lowering.signatures.isThunk(use.result()));
    Ty result = givesThunk ? Ty.UNKNOWN : common(uses.stream().map(ForeignValue.Use::result));
    String name = lowering.names.claimValue(Identifiers.extern(value.name().dotted()), isLocal);
    declarations.add(
        new Decl.Extern(
            List.of(),
            false,
            Decl.Signature.of(name, Signatures.named(params, TypeParameters.NONE), result)));
    return new Foreign(name, optional);
  }

  private Ty common(Stream<Type> uses) {
    return uses.map(type -> lowering.typeLowering.inSignature(type, TypeParameters.NONE))
        .reduce(Externs::common)
        .orElseThrow();
  }

  /** What two uses agree on, with {@code _} where they differ. */
  private static Ty common(Ty one, Ty other) {
    if (one.equals(other)) {
      return one;
    }
    if (one.getClass() != other.getClass() || one.parts().size() != other.parts().size()) {
      return Ty.UNKNOWN;
    }
    List<Ty> parts = Lists.zip(one.parts(), other.parts(), Externs::common);
    if (one instanceof Ty.Named named
        && other instanceof Ty.Named another
        && named.name().equals(another.name())) {
      return new Ty.Named(named.name(), parts);
    } else if (one instanceof Ty.Function) {
      return new Ty.Function(Lists.withoutLast(parts), Lists.last(parts));
    } else if (one instanceof Ty.Array) {
      return new Ty.Array(parts.get(0));
    }
    return one instanceof Ty.Tuple ? new Ty.Tuple(parts) : Ty.UNKNOWN;
  }
}

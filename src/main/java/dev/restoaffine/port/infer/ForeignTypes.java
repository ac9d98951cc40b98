package dev.restoaffine.port.infer;

import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.library.Library;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Definition;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The types that this file names and does not define: the library's and other modules'. */
final class ForeignTypes {
  private static final Set<String> TRANSPARENT = Set.of("Json", "React.element");
  private static final String REACT_REF = "React.ref";

  private record Key(String name, int arity) {}

  private final Map<String, TypeVariable> standIns = new HashMap<>();
  private final Map<Key, Definition> opaque = new HashMap<>();
  private final TypeVariable exceptions;

  ForeignTypes(String moduleName) {
    this.exceptions = TypeVariable.standingFor(QualifiedName.of(moduleName + "Error"));
    standIns.put("exn", exceptions);
  }

  TypeVariable exceptions() {
    return exceptions;
  }

  Type named(List<QualifiedName> spellings, List<Type> arguments) {
    String standard = Library.type(spellings);
    Definition builtin = standard == null ? null : Builtins.named(standard);
    if (builtin != null && builtin.params().size() == arguments.size()) {
      return new Type.Named(builtin, arguments);
    }
    String name = standard == null ? Lists.last(spellings).dotted() : standard;
    boolean mayHaveMembers =
        standard == null || TRANSPARENT.contains(name) || standIns.containsKey(name);
    if (arguments.isEmpty() && mayHaveMembers) {
      return standIns.computeIfAbsent(
          name, key -> TypeVariable.standingFor(QualifiedName.parse(key)));
    }
    return new Type.Named(
        opaque.computeIfAbsent(new Key(name, arguments.size()), ForeignTypes::define), arguments);
  }

  private static Definition define(Key key) {
    List<TypeVariable> params =
        Stream.generate(() -> TypeVariable.parameter("")).limit(key.arity()).toList();
    Definition definition =
        new Definition(QualifiedName.parse(key.name()), Definition.Source.FOREIGN, params);
    if (key.equals(new Key(REACT_REF, 1))) {
      definition.define(
          Definition.struct(
              List.of(new Definition.Field("current", params.get(0), false, List.of()))));
    }
    return definition;
  }
}

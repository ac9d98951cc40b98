package dev.restoaffine.port.infer.modules;

import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.types.Definition;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The types of other modules that this file names. */
final class ForeignTypes {
  private record Key(QualifiedName name, int arity) {}

  private final Map<QualifiedName, TypeVariable> standIns = new HashMap<>();
  private final Map<Key, Definition> opaque = new HashMap<>();

  Type named(QualifiedName name, List<Type> arguments) {
    return arguments.isEmpty()
        ? standIns.computeIfAbsent(name, TypeVariable::standingFor)
        : new Type.Named(
            opaque.computeIfAbsent(new Key(name, arguments.size()), ForeignTypes::define),
            arguments);
  }

  private static Definition define(Key key) {
    return new Definition(
        key.name(),
        Definition.Source.FOREIGN,
        Stream.generate(() -> TypeVariable.parameter("")).limit(key.arity()).toList());
  }
}

package dev.restoaffine.port.infer.scope;

import dev.restoaffine.port.types.TypeVariable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What the type variables and the {@code _} of a written type stand for. */
public final class TypeScope {
  private final Map<String, TypeVariable> variables = new LinkedHashMap<>();
  private final Function<String, TypeVariable> create;
  private final int levelOfUnknown;

  private TypeScope(Function<String, TypeVariable> create, int levelOfUnknown) {
    this.create = create;
    this.levelOfUnknown = levelOfUnknown;
  }

  public static TypeScope annotations(int level) {
    return new TypeScope(name -> TypeVariable.fresh(level).suggestName(name), level);
  }

  /** For a type that is written in place: each variable that it mentions becomes a parameter. */
  public static TypeScope collectingParameters() {
    return new TypeScope(TypeVariable::parameter, TypeVariable.FILE_LEVEL);
  }

  public static TypeScope declaration(List<TypeVariable> params) {
    TypeScope scope =
        new TypeScope(
            name -> TypeVariable.unknown(TypeVariable.FILE_LEVEL), TypeVariable.FILE_LEVEL);
    params.forEach(param -> scope.variables.put(param.hint(), param));
    return scope;
  }

  public TypeVariable variable(String name) {
    return variables.computeIfAbsent(name, create);
  }

  public TypeVariable unknown() {
    return TypeVariable.unknown(levelOfUnknown);
  }

  public Map<String, TypeVariable> variables() {
    return variables;
  }
}

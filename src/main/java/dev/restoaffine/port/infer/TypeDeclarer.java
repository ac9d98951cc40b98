package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Item;
import dev.restoaffine.port.ast.SourceType;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.infer.scope.Scope;
import dev.restoaffine.port.infer.scope.TypeScope;
import dev.restoaffine.port.typed.Declaration;
import dev.restoaffine.port.types.Definition;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Declares types and exceptions. */
final class TypeDeclarer {
  private final Inference inference;
  private final TypeResolver resolver;

  TypeDeclarer(Inference inference) {
    this.inference = inference;
    this.resolver = inference.resolver();
  }

  List<Declaration> declare(Scope scope, Item.Types item) {
    List<Declaration> declared =
        item.bindings().stream().map(binding -> announce(scope, binding)).toList();
    List<Definition> definitions = Lists.zip(item.bindings(), declared, TypeDeclarer::definitionOf);
    if (item.recursive()) {
      name(scope, item, definitions);
    }
    for (int i = 0; i < declared.size(); i++) {
      if (declared.get(i) instanceof Declaration.OfType) {
        define(scope, item.bindings().get(i), definitions.get(i));
      }
    }
    if (item.recursive()) {
      breakCycles(definitions);
    }
    name(scope, item, definitions);
    definitions.forEach(definition -> scope.define(members -> members.addMembersOf(definition)));
    return declared;
  }

  Declaration declare(Scope scope, Item.ExceptionCase item) {
    String name = item.declared().name();
    TypeScope variables = TypeScope.declaration(List.of());
    List<Type> payload =
        item.declared().payload().stream()
            .map(type -> resolver.resolve(scope, variables, type, ""))
            .toList();
    inference.unify(inference.exceptions(), inference.unifier().someVariant(name, payload));
    Definition exceptions = transparent(name, List.of(), inference.exceptions());
    scope.define(members -> members.constructors.put(name, exceptions));
    return new Declaration.ExceptionCase(name, item.origin());
  }

  private Declaration announce(Scope scope, Item.TypeBinding binding) {
    QualifiedName name = scope.qualify(binding.name());
    String obstacle = obstacle(scope, binding);
    if (obstacle == null) {
      return new Declaration.OfType(
          new Definition(name, Definition.Source.DECLARED, params(binding)), binding.origin());
    }
    return new Declaration.UnportedType(TypeVariable.standingFor(name), obstacle, binding.origin());
  }

  private @Nullable String obstacle(Scope scope, Item.TypeBinding binding) {
    SourceType body = binding.body();
    if (binding.obstacle() != null || body == null) {
      return binding.obstacle();
    }
    if (body instanceof SourceType.Unknown) {
      return "an open variant or object, or an extension";
    }
    return body.hasMembers() && !resolver.isDefinable(scope, body)
        ? "built on a type of another module"
        : null;
  }

  private static Definition definitionOf(Item.TypeBinding binding, Declaration declared) {
    return declared instanceof Declaration.UnportedType unported
        ? transparent(binding.name(), params(binding), unported.standIn())
        : ((Declaration.OfType) declared).definition();
  }

  private static Definition transparent(String name, List<TypeVariable> params, Type type) {
    return new Definition(QualifiedName.of(name), Definition.Source.INLINE, params)
        .define(new Definition.Shape.Alias(type));
  }

  private static List<TypeVariable> params(Item.TypeBinding binding) {
    return binding.params().stream().map(TypeVariable::parameter).toList();
  }

  private static void name(Scope scope, Item.Types item, List<Definition> definitions) {
    for (int i = 0; i < definitions.size(); i++) {
      String name = item.bindings().get(i).name();
      Definition definition = definitions.get(i);
      scope.define(members -> members.types.put(name, definition));
    }
  }

  private void define(Scope scope, Item.TypeBinding binding, Definition definition) {
    SourceType body = binding.body();
    TypeScope variables = TypeScope.declaration(definition.params());
    if (body != null && body.hasMembers()) {
      Definition first =
          resolver.firstWithTagsOf(definition.define(resolver.shape(scope, variables, body)));
      if (first != definition) {
        definition.define(new Definition.Shape.Alias(first.of()));
      }
    } else if (body != null) {
      definition.define(new Definition.Shape.Alias(resolver.resolve(scope, variables, body, "")));
    }
  }

  /** AffineScript expands records and aliases, so a cycle among them needs an enum in it. */
  private void breakCycles(List<Definition> group) {
    Set<Definition> members = Set.copyOf(group);
    for (Definition definition : group) {
      if (!definition.fields().isEmpty()
          && reaches(definition.expansion(), definition, members, new HashSet<>())) {
        definition.box();
      }
    }
    for (Definition definition : group) {
      if (!definition.isBoxed()
          && reaches(definition.expansion(), definition, members, new HashSet<>())) {
        definition.define(new Definition.Shape.Opaque());
      }
    }
  }

  private boolean reaches(
      List<Type> from, Definition goal, Set<Definition> group, Set<Definition> seen) {
    for (Type type : from) {
      inference.types().budget().step();
      if (type instanceof Type.Named named) {
        Definition next = named.definition();
        boolean expands =
            !next.isBoxed() && (group.contains(next) || next.source() == Definition.Source.INLINE);
        if (next == goal
            || (expands && seen.add(next) && reaches(next.expansion(), goal, group, seen))) {
          return true;
        }
      }
      boolean erased = type instanceof Type.Named named && named.definition().erasesArguments();
      if (!erased && reaches(type.parts(), goal, group, seen)) {
        return true;
      }
    }
    return false;
  }
}

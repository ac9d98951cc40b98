package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Item;
import dev.restoaffine.port.common.Gap;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.Origin;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.infer.scope.Members;
import dev.restoaffine.port.infer.scope.Scope;
import dev.restoaffine.port.typed.Declaration;
import java.util.ArrayList;
import java.util.List;

/** Checks the items of a file, and flattens its modules into one list of declarations. */
final class ModuleChecker {
  private final Inference inference;
  private final TypeDeclarer types;
  private final List<Declaration> declarations = new ArrayList<>();

  private ModuleChecker(Inference inference) {
    this.inference = inference;
    this.types = new TypeDeclarer(inference);
  }

  static List<Declaration> check(Inference inference, List<Item> items, Signature signature) {
    ModuleChecker checker = new ModuleChecker(inference);
    checker.structure(new Scope(null, List.of()), items, signature);
    return checker.declarations;
  }

  private Members structure(Scope scope, List<Item> items, Signature signature) {
    ValueDeclarer values =
        new ValueDeclarer(inference, scope, new Exports(scope, items, signature));
    for (Item item : items) {
      if (item instanceof Item.Let let) {
        declarations.addAll(values.declare(let));
      } else if (item instanceof Item.External external) {
        declarations.add(values.declare(external));
      } else if (item instanceof Item.Statement statement) {
        declarations.add(values.declare(statement));
      } else if (item instanceof Item.Types group) {
        declarations.addAll(types.declare(scope, group));
      } else if (item instanceof Item.ExceptionCase exception) {
        declarations.add(types.declare(scope, exception));
      } else if (item instanceof Item.Open open) {
        scope.open(open.path(), inference.types().budget());
      } else if (item instanceof Item.Submodule module) {
        submodule(scope, module, signature);
      } else if (item instanceof Item.Include include) {
        include(scope, include, signature);
      } else if (item instanceof Item.Remark remark) {
        declarations.add(new Declaration.Remark(remark.lines()));
      }
    }
    return scope.exported();
  }

  private void submodule(Scope scope, Item.Submodule module, Signature outer) {
    Signature signature =
        module.signature() == null ? outer.module(module.name()) : Signature.of(module.signature());
    QualifiedName name = scope.qualify(module.name());
    if (module.body() instanceof Item.ModuleBody.Structure) {
      remark(module.origin(), "module " + name.dotted());
    } else if (module.body() instanceof Item.ModuleBody.Alias alias) {
      remark(
          module.origin(),
          "module "
              + name.dotted()
              + " is "
              + String.join(".", alias.path())
              + ", whose own names are used");
    }
    Members members =
        body(
            new Scope(scope, Lists.append(scope.path(), module.name())),
            name,
            module.body(),
            signature,
            module.origin());
    scope.defineModule(module.name(), members);
  }

  private void include(Scope scope, Item.Include include, Signature signature) {
    if (include.body() instanceof Item.ModuleBody.Alias alias) {
      remark(
          include.origin(),
          "include " + String.join(".", alias.path()) + ": its members are not repeated here");
    }
    Members included =
        body(scope.child(), scope.qualify("include"), include.body(), signature, include.origin());
    scope.define(members -> members.addAll(included, inference.types().budget()));
  }

  private Members body(
      Scope inner, QualifiedName name, Item.ModuleBody body, Signature signature, Origin origin) {
    if (body instanceof Item.ModuleBody.Structure structure) {
      return structure(inner, structure.items(), signature);
    }
    if (body instanceof Item.ModuleBody.Alias alias) {
      return inner.module(alias.path());
    }
    if (body instanceof Item.ModuleBody.Functor functor) {
      unported(
          name,
          "AffineScript has no functors: the body below is ported once, with externs for its parameters",
          origin);
      functor
          .params()
          .forEach(param -> inner.defineModule(param, Members.elsewhere(List.of(param))));
      body(inner, name, functor.body(), Signature.NONE, new Origin(origin.span(), List.of()));
    } else if (body instanceof Item.ModuleBody.Computed computed) {
      unported(name, computed.description(), origin);
      structure(inner, computed.arguments(), Signature.NONE);
    }
    return Members.elsewhere(inner.path());
  }

  private void unported(QualifiedName name, String explanation, Origin origin) {
    declarations.add(
        new Declaration.UnportedModule(
            name, new Gap(HoleCause.MODULE, explanation, origin.line()), origin));
  }

  private void remark(Origin origin, String text) {
    declarations.add(
        new Declaration.Remark(origin.with(text + ", from .res line " + origin.line()).comments()));
  }
}

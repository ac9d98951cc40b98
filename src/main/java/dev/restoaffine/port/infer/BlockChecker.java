package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Expression;
import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.ast.Item;
import dev.restoaffine.port.common.Gap;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.infer.scope.Context;
import dev.restoaffine.port.infer.scope.Meaning;
import dev.restoaffine.port.infer.scope.Members;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Local;
import dev.restoaffine.port.typed.Routine;
import dev.restoaffine.port.typed.Step;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks blocks and their bindings. */
final class BlockChecker {
  private final Inference inference;

  BlockChecker(Inference inference) {
    this.inference = inference;
  }

  Core block(Context context, List<Item> items, int line, Type expected) {
    int last = items.size() - 1;
    while (last >= 0 && items.get(last) instanceof Item.Remark) {
      last--;
    }
    List<Step> steps = new ArrayList<>();
    Term result = null;
    for (int i = 0; i < items.size(); i++) {
      if (i == last && items.get(i) instanceof Item.Statement statement) {
        remark(statement.origin().comments(), steps);
        result = inference.check(context, statement.expression(), expected);
      } else {
        item(context, items.get(i), steps);
      }
    }
    if (result == null) {
      inference.require(Builtins.UNIT, expected);
      result = Term.unit(line);
    }
    return new Core.Block(steps, result);
  }

  /** An expression whose value is dropped: unit, unless it is plainly something else. */
  Term statement(Context context, Expression expression) {
    Term term = inference.infer(context, expression);
    if (inference.types().resolve(term.type()) instanceof TypeVariable variable
        && variable.isBlank()) {
      inference.unify(Builtins.UNIT, variable);
    }
    return term;
  }

  private void item(Context context, Item item, List<Step> steps) {
    if (item instanceof Item.Statement statement) {
      remark(statement.origin().comments(), steps);
      steps.add(new Step.Run(statement(context, statement.expression())));
    } else if (item instanceof Item.Let let) {
      let.bindings().forEach(binding -> remark(binding.origin().comments(), steps));
      steps.addAll(
          let.recursive()
              ? List.of(recursive(context, let.bindings()))
              : plain(context, let.bindings()));
    } else if (item instanceof Item.Remark remark) {
      remark(remark.lines(), steps);
    } else if (item instanceof Item.Open open) {
      context.scope().open(open.path(), inference.types().budget());
    } else if (item instanceof Item.Submodule module) {
      localModule(context, module, steps);
    } else if (item instanceof Item.ExceptionCase exception) {
      new TypeDeclarer(inference).declare(context.scope(), exception);
    }
  }

  private void localModule(Context context, Item.Submodule module, List<Step> steps) {
    Members members = Members.elsewhere(List.of(module.name()));
    if (module.body() instanceof Item.ModuleBody.Alias alias) {
      members = context.scope().module(alias.path());
    } else {
      Gap gap =
          new Gap(
              HoleCause.MODULE,
              "module " + module.name() + " is inside a function: move it out",
              module.origin().line());
      steps.add(new Step.Run(inference.hole(gap, Builtins.UNIT)));
    }
    context.scope().defineModule(module.name(), members);
  }

  private List<Step> plain(Context context, List<Item.Binding> bindings) {
    List<Term> values = bindings.stream().map(binding -> value(context, binding)).toList();
    return Lists.zip(
        bindings,
        values,
        (binding, value) ->
            new Step.Let(
                inference.patterns.bind(context, binding.pattern().bare(), value.type()), value));
  }

  private Term value(Context context, Item.Binding binding) {
    Context named = binding.name().isEmpty() ? context : context.named(binding.name());
    boolean isFunction = binding.value().form() instanceof Form.Lambda;
    Context inner = isFunction ? named.deeper() : named;
    Term value =
        inference.check(
            inner, binding.value(), inference.patterns.annotation(inner, binding.pattern()));
    if (isFunction && value.core() instanceof Core.Closure) {
      inference.types().generalise(value.type(), context.level());
    }
    return value;
  }

  private Step recursive(Context context, List<Item.Binding> bindings) {
    Context inner = context.deeper();
    Map<Local, FunctionChecker.Head> heads = new LinkedHashMap<>();
    for (Item.Binding binding : bindings) {
      if (binding.name().isEmpty() || !(binding.value().form() instanceof Form.Lambda lambda)) {
        throw UnportableException.recursiveValue();
      }
      FunctionChecker.Head head =
          inference.functions.head(inner.named(binding.name()), binding.value(), lambda);
      inference.unify(head.type(), inference.patterns.annotation(inner, binding.pattern()));
      heads.put(context.local(binding.name(), head.type()), head);
    }
    heads.keySet().forEach(local -> context.scope().bind(local.name(), new Meaning.OfLocal(local)));
    Map<Local, Routine> functions = new LinkedHashMap<>();
    heads.forEach((local, head) -> functions.put(local, inference.functions.body(head)));
    heads.keySet().forEach(local -> inference.types().generalise(local.type(), context.level()));
    return new Step.LetRecursive(functions);
  }

  private static void remark(List<String> lines, List<Step> steps) {
    lines.forEach(line -> steps.add(new Step.Remark(line)));
  }
}

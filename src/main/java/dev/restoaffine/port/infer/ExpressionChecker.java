package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Expression;
import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.common.Constant;
import dev.restoaffine.port.common.Effect;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Operator;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.infer.scope.Context;
import dev.restoaffine.port.infer.scope.Meaning;
import dev.restoaffine.port.typed.Binder;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Global;
import dev.restoaffine.port.typed.Local;
import dev.restoaffine.port.typed.Site;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Definition;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.Types;
import dev.restoaffine.rules.RuleId;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Checks the simple expressions, and hands the others on. */
final class ExpressionChecker {
  private static final Pattern JS_WORD = Pattern.compile("(?<![\\w.$])[a-z_]\\w*");

  private final Inference inference;
  private final Types types;
  private final SwitchChecker switches;

  ExpressionChecker(Inference inference) {
    this.inference = inference;
    this.types = inference.types();
    this.switches = new SwitchChecker(inference);
  }

  Core check(Context context, Expression expression, Type expected) {
    Form form = expression.form();
    if (form instanceof Form.Literal literal) {
      inference.require(Builtins.of(literal.value()), expected);
      return new Core.Literal(literal.value());
    } else if (form instanceof Form.Name name) {
      return name(context, expression, name.name(), expected);
    } else if (form instanceof Form.Call call) {
      return inference.calls.call(context, expression, call, expected);
    } else if (form instanceof Form.Lambda lambda) {
      return inference.functions.closure(context, expression, lambda, expected);
    } else if (form instanceof Form.Block block) {
      return inference.blocks.block(context.inBlock(), block.items(), expression.line(), expected);
    } else if (form instanceof Form.Switch choice) {
      return switches.check(context, choice, expected);
    } else if (form instanceof Form.If conditional) {
      return conditional(context, conditional, expected);
    } else if (form instanceof Form.While loop) {
      inference.require(Builtins.UNIT, expected);
      return new Core.While(
          inference.check(context, loop.condition(), Builtins.BOOL),
          inference.blocks.statement(context, loop.body()));
    } else if (form instanceof Form.Redefinable operator) {
      boolean builtIn =
          context.scope().value(QualifiedName.of(operator.symbol())) instanceof Meaning.Elsewhere;
      return check(
          context, expression.as(builtIn ? operator.builtIn() : operator.redefined()), expected);
    } else if (form instanceof Form.Binary binary) {
      return binary(context, binary, expected);
    } else if (form instanceof Form.Negate negate) {
      Term operand =
          inference.check(
              context, negate.operand(), negate.dotted() ? Builtins.FLOAT : context.fresh());
      requireNumber(operand.type(), expected);
      return new Core.Negate(operand);
    } else if (form instanceof Form.Concat concat) {
      inference.require(Builtins.STRING, expected);
      return new Core.Concat(
          concat.parts().stream()
              .map(part -> inference.check(context, part, Builtins.STRING))
              .toList());
    } else if (form instanceof Form.Annotated annotated) {
      Type type = inference.resolver().resolve(context, annotated.type());
      inference.require(type, expected);
      return inference.check(context, annotated.value(), type).core();
    } else if (form instanceof Form.Coerce coerce) {
      return coerce(context, coerce, expected);
    } else if (form instanceof Form.Await await) {
      return await(context, await, expected);
    } else if (form instanceof Form.Raw raw) {
      return raw(context, expression, raw.javaScript(), expected);
    } else if (form instanceof Form.Unsupported unsupported) {
      throw unsupported(context, unsupported, expected);
    }
    return inference.data.check(context, expression, expected);
  }

  private Core name(Context context, Expression expression, QualifiedName name, Type expected) {
    Meaning meaning = context.scope().value(name);
    if (meaning instanceof Meaning.OfLocal found) {
      context.frame().use(found.local());
      inference.require(instance(context, found.local().type()), expected);
      return new Core.Use(found.local());
    }
    if (meaning instanceof Meaning.OfGlobal found) {
      Global global = found.global();
      context
          .footprint()
          .use(global, global.kind() == Global.Kind.CONSTANT && !types.isScalar(global.type()));
      if (context.frame().depth() > 0) {
        context.footprint().useInFunction(global);
      }
      inference.require(types.instantiate(global.type(), context.level()), expected);
      return new Core.Read(global);
    }
    return inference.calls.valueFromElsewhere(
        context, expression, (Meaning.Elsewhere) meaning, expected);
  }

  /** Of locals, only functions are ever generic. */
  private Type instance(Context context, Type type) {
    return types.resolve(type) instanceof Type.Function
        ? types.instantiate(type, context.level())
        : type;
  }

  private Core conditional(Context context, Form.If conditional, Type expected) {
    Term condition = inference.check(context, conditional.condition(), Builtins.BOOL);
    Expression otherwise = conditional.otherwise();
    if (otherwise == null) {
      inference.require(Builtins.UNIT, expected);
    }
    Term then = inference.check(context, conditional.then(), expected);
    return new Core.If(
        condition,
        then,
        otherwise == null ? Term.unit(then.line()) : inference.check(context, otherwise, expected));
  }

  private Core binary(Context context, Form.Binary binary, Type expected) {
    Operator operator = binary.operator();
    Type operands =
        operator.isLogical() ? Builtins.BOOL : binary.dotted() ? Builtins.FLOAT : context.fresh();
    Term left = inference.check(context, binary.left(), operands);
    Term right = inference.check(context, binary.right(), operands);
    if (operator.isLogical() || operator.isEquality() || operator.isOrdering()) {
      inference.require(Builtins.BOOL, expected);
    } else if (operator == Operator.ADD && types.is(operands, Builtins.STRING)) {
      inference.require(Builtins.STRING, expected);
      return new Core.Concat(List.of(left, right));
    } else {
      requireNumber(operands, expected);
    }
    return new Core.Binary(operator, left, right);
  }

  /**
   * ReScript 12 lets an operand's type choose between int and float, and takes int if none does.
   */
  private void requireNumber(Type operands, Type expected) {
    inference.require(operands, expected);
    if (!types.is(operands, Builtins.FLOAT)) {
      inference.require(Builtins.INT, operands);
    }
  }

  private Core coerce(Context context, Form.Coerce coerce, Type expected) {
    Type target = inference.resolver().resolve(context, coerce.type());
    inference.require(target, expected);
    Term value = inference.check(context, coerce.value(), context.unknown());
    Definition source = types.definitionOf(value.type());
    if (source != null && source.hasOnlyPlainTags() && types.is(target, Builtins.STRING)) {
      return new Core.Match(
          value, source.cases().keySet().stream().map(tag -> spelledOut(value, tag)).toList());
    }
    boolean isKnown =
        types.resolve(value.type()) instanceof Type.Named
            && types.resolve(target) instanceof Type.Named;
    if (!isKnown || !inference.unify(value.type(), target)) {
      throw new UnportableException(HoleCause.CAST, "AffineScript has no :>, so convert the value");
    }
    return value.core();
  }

  /** In ReScript, a tag without a payload is its own name. */
  private Core.Arm spelledOut(Term value, String tag) {
    types.budget().output(1);
    Term name =
        new Term(
            new Core.Literal(new Constant.Text(tag.substring(1))), Builtins.STRING, value.line());
    return new Core.Arm(new Binder.Case(value.type(), tag, List.of()), null, name);
  }

  private Core await(Context context, Form.Await await, Type expected) {
    Term promise = inference.check(context, await.promise(), Builtins.PROMISE.of(expected));
    if (!context.frame().isAsync()) {
      throw new UnportableException(
          HoleCause.OTHER, "a constant cannot await: move it into an Async function");
    }
    if (context.frame().depth() == 0) {
      context.footprint().noteAwait();
    }
    return new Core.Await(promise);
  }

  private Core raw(Context context, Expression expression, String javaScript, Type expected) {
    List<Local> mentioned = new ArrayList<>();
    for (String word :
        JS_WORD.matcher(javaScript).results().map(found -> found.group()).distinct().toList()) {
      if (context.scope().find(QualifiedName.of(word), members -> members.values)
          instanceof Meaning.OfLocal found) {
        context.frame().use(found.local());
        mentioned.add(found.local());
      }
    }
    types.markUnknown(expected);
    context.footprint().add(Effect.CHANGE);
    String name = "raw_" + context.name();
    inference
        .findings()
        .describe(RuleId.RAW_JS, expression.span(), Site.of(name, mentioned, expected));
    return new Core.Raw(name, javaScript, mentioned);
  }

  private UnportableException unsupported(
      Context context, Form.Unsupported unsupported, Type expected) {
    inference.glanceAt(context, unsupported.inside());
    if (unsupported.cause() == HoleCause.JSX) {
      inference.unify(inference.reactElement(), expected);
    }
    return new UnportableException(unsupported.cause(), unsupported.explanation());
  }
}

package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Expression;
import dev.restoaffine.port.ast.Item;
import dev.restoaffine.port.common.Gap;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.infer.scope.Context;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Declaration;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.typed.TypedModule;
import dev.restoaffine.port.types.Definition;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import dev.restoaffine.port.types.Types;
import dev.restoaffine.port.types.Unifier;
import dev.restoaffine.rules.Finding;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the checkers of one file share, and the way from each of them to the others. */
public final class Inference {
  private final Types types;
  private final Unifier unifier;
  private final ForeignTypes foreignTypes;
  private final TypeResolver resolver;
  private final FindingSites findings;

  final MemberLookup members;
  final PatternChecker patterns;
  final FunctionChecker functions;
  final CallChecker calls;
  final DataChecker data;
  final BlockChecker blocks;
  private final ExpressionChecker expressions;

  private Inference(String moduleName, List<Finding> findings, Types types) {
    this.types = types;
    this.unifier = new Unifier(types);
    this.foreignTypes = new ForeignTypes(moduleName);
    this.resolver = new TypeResolver(types, foreignTypes);
    this.findings = new FindingSites(findings);
    this.members = new MemberLookup(this);
    this.patterns = new PatternChecker(this);
    this.functions = new FunctionChecker(this);
    this.calls = new CallChecker(this);
    this.data = new DataChecker(this);
    this.blocks = new BlockChecker(this);
    this.expressions = new ExpressionChecker(this);
  }

  /** Types a file. {@code signature} holds the items of its interface, if it has one. */
  public static TypedModule of(
      String moduleName,
      List<Item> items,
      @Nullable List<Item> signature,
      List<Finding> findings,
      Types types) {
    Inference inference = new Inference(moduleName, findings, types);
    List<Declaration> declarations = ModuleChecker.check(inference, items, Signature.of(signature));
    inference.members.joinVariants();
    return new TypedModule(
        moduleName, declarations, inference.exceptions(), inference.findings.sites());
  }

  /** Never fails: what cannot be ported, or cannot have the expected type, is a hole. */
  Term check(Context context, Expression expression, Type expected) {
    return orHole(expression, expected, () -> expressions.check(context, expression, expected));
  }

  Term infer(Context context, Expression expression) {
    return check(context, expression, context.fresh());
  }

  Term orHole(Expression expression, Type expected, Supplier<Core> check) {
    types.budget().output(1);
    try {
      return new Term(check.get(), expected, expression.line());
    } catch (UnportableException unportable) {
      return hole(unportable.at(expression.line()), expected);
    }
  }

  Term hole(Gap gap, Type type) {
    types.markUnknown(type);
    return new Term(new Core.Hole(gap), type, gap.line());
  }

  /** Checks what a hole will stand for, because it still tells of the types of names in it. */
  void glanceAt(Context context, List<Expression> dropped) {
    dropped.forEach(expression -> check(context, expression, context.unknown()));
  }

  boolean unify(Type actual, Type expected) {
    return unifier.unify(expected, actual);
  }

  void require(Type actual, Type expected) {
    if (!unify(actual, expected)) {
      throw UnportableException.conflict();
    }
  }

  /** Requires a type such as {@code array<'a>}, and gives its {@code 'a}. */
  Type argumentOf(Context context, Definition container, Type type) {
    if (types.resolve(type) instanceof Type.Named named && named.definition() == container) {
      return named.parts().get(0);
    }
    Type argument = context.fresh();
    require(container.of(argument), type);
    return argument;
  }

  Types types() {
    return types;
  }

  Unifier unifier() {
    return unifier;
  }

  TypeResolver resolver() {
    return resolver;
  }

  FindingSites findings() {
    return findings;
  }

  TypeVariable exceptions() {
    return foreignTypes.exceptions();
  }

  Type reactElement() {
    return foreignTypes.named(List.of(QualifiedName.parse("React.element")), List.of());
  }
}

package dev.restoaffine.port.read;

import dev.restoaffine.port.ast.Expression;
import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.ast.Item;
import dev.restoaffine.port.ast.SourcePattern;
import dev.restoaffine.port.ast.SourceType;
import dev.restoaffine.port.common.Constant;
import dev.restoaffine.port.common.Label;
import dev.restoaffine.port.common.Origin;
import dev.restoaffine.port.common.QualifiedName;
import java.util.List;
import java.util.stream.IntStream;

/** Writes out what {@code @deriving(accessors)} declares: a function for each field or case. */
final class DerivedAccessors {
  private DerivedAccessors() {}

  static List<Item> of(Item.TypeBinding type) {
    Expression at = new Expression(new Form.Literal(new Constant.Unit()), type.origin().span());
    if (type.body() instanceof SourceType.Struct record) {
      return record.fields().stream()
          .map(
              field ->
                  let(
                      field.name(),
                      List.of("record"),
                      at.as(new Form.Field(at.name("record"), QualifiedName.of(field.name())))))
          .toList();
    }
    List<SourceType.Case> cases =
        type.body() instanceof SourceType.Variant variant ? variant.cases() : List.of();
    return cases.stream().map(each -> constructor(each, at)).toList();
  }

  private static Item constructor(SourceType.Case variant, Expression at) {
    List<String> params =
        IntStream.rangeClosed(1, variant.payload().size())
            .mapToObj(index -> "arg" + index)
            .toList();
    String name = Character.toLowerCase(variant.name().charAt(0)) + variant.name().substring(1);
    return let(
        name,
        params,
        at.as(
            new Form.Construct(
                QualifiedName.of(variant.name()), params.stream().map(at::name).toList())));
  }

  private static Item let(String name, List<String> params, Expression body) {
    Form function =
        new Form.Lambda(
            params.stream()
                .map(
                    param ->
                        new Form.Parameter(Label.NONE, new SourcePattern.Variable(param), null))
                .toList(),
            null,
            body,
            false);
    return new Item.Let(
        false,
        List.of(
            new Item.Binding(
                new SourcePattern.Variable(name),
                params.isEmpty() ? body : body.as(function),
                true,
                new Origin(body.span(), List.of()))));
  }
}

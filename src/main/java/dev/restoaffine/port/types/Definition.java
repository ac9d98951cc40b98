package dev.restoaffine.port.types;

import dev.restoaffine.port.common.QualifiedName;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the name of a type stands for. */
public final class Definition {
  /** Where a definition comes from, which decides where it is declared. */
  public enum Source {
    /** Part of AffineScript, or of the support code. */
    BUILT_IN,
    /** A declaration of this file. */
    DECLARED,
    /** The standard library or another module. */
    FOREIGN,
    /** Written without a name, but needs one in AffineScript. */
    INVENTED,
    /** Written out wherever it is used. */
    INLINE
  }

  /** The right side of a definition. */
  public sealed interface Shape {
    record Opaque() implements Shape {}

    record Alias(Type type) implements Shape {}

    record Struct(Map<String, Field> fields) implements Shape {}

    /** The names of a polymorphic variant's cases start with {@code #}. */
    record Variant(Map<String, Case> cases) implements Shape {}
  }

  /** The type of an optional field is an option. */
  public record Field(String name, Type type, boolean optional, List<String> comments) {}

  public record Case(String name, List<Type> payload, List<String> comments) {}

  private final QualifiedName name;
  private final Source source;
  private final List<TypeVariable> params;
  private Shape shape = new Shape.Opaque();
  private boolean boxed;
  private boolean onlyPlainCases;

  public Definition(QualifiedName name, Source source, List<TypeVariable> params) {
    this.name = name;
    this.source = source;
    this.params = params;
  }

  /** Apart from construction, because a shape may mention its own definition. */
  public Definition define(Shape defined) {
    this.shape = defined;
    this.onlyPlainCases =
        !cases().isEmpty() && cases().values().stream().allMatch(each -> each.payload().isEmpty());
    return this;
  }

  /** Marks a record that contains itself, which AffineScript allows only inside an enum. */
  public void box() {
    boxed = true;
  }

  /** AffineScript cannot apply an extern type, so the arguments of one are lost. */
  public boolean erasesArguments() {
    return shape instanceof Shape.Opaque && this != Builtins.ARRAY;
  }

  /** Whether it is a variant none of whose cases has a payload. */
  public boolean hasOnlyPlainCases() {
    return onlyPlainCases;
  }

  public boolean hasOnlyPlainTags() {
    return onlyPlainCases && cases().keySet().iterator().next().startsWith("#");
  }

  public boolean isBoxed() {
    return boxed;
  }

  public QualifiedName name() {
    return name;
  }

  public Source source() {
    return source;
  }

  public List<TypeVariable> params() {
    return params;
  }

  public Shape shape() {
    return shape;
  }

  public Map<String, Field> fields() {
    return shape instanceof Shape.Struct struct ? struct.fields() : Map.of();
  }

  public Map<String, Case> cases() {
    return shape instanceof Shape.Variant variant ? variant.cases() : Map.of();
  }

  /** The types that stand in its place once AffineScript has expanded it; an enum has none. */
  public List<Type> expansion() {
    return shape instanceof Shape.Alias alias
        ? List.of(alias.type())
        : fields().values().stream().map(Field::type).toList();
  }

  public Type.Named of(Type... arguments) {
    return new Type.Named(this, List.of(arguments));
  }

  /** The type with its own parameters as arguments. */
  public Type.Named generic() {
    return new Type.Named(this, List.copyOf(params));
  }

  public static Shape.Struct struct(List<Field> fields) {
    Map<String, Field> byName = new LinkedHashMap<>();
    fields.forEach(field -> byName.put(field.name(), field));
    return new Shape.Struct(byName);
  }

  public static Shape.Variant variant(List<Case> cases) {
    Map<String, Case> byName = new LinkedHashMap<>();
    cases.forEach(each -> byName.put(each.name(), each));
    return new Shape.Variant(byName);
  }
}

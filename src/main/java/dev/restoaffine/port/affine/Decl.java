package dev.restoaffine.port.affine;

import java.util.List;
import java.util.stream.Stream;

/** An AffineScript declaration, with the comments above it. */
public sealed interface Decl {
  List<String> comments();

  /** The types that the declaration's head mentions. */
  default List<Ty> types() {
    return List.of();
  }

  record Signature(
      String name, List<String> typeParams, List<Param> params, Ty result, boolean async) {
    public static Signature of(String name, List<Param> params, Ty result) {
      return new Signature(name, List.of(), params, result, false);
    }

    public Signature returning(Ty other) {
      return new Signature(name, typeParams, params, other, async);
    }

    List<Ty> types() {
      return Stream.concat(params.stream().map(Param::type), Stream.of(result)).toList();
    }
  }

  record Variant(String name, List<Ty> payload, List<String> comments) {}

  record Function(List<String> comments, boolean exported, Signature signature, Expr body)
      implements Decl {
    @Override
    public List<Ty> types() {
      return signature.types();
    }
  }

  record Extern(List<String> comments, boolean exported, Signature signature) implements Decl {
    @Override
    public List<Ty> types() {
      return signature.types();
    }
  }

  record Constant(List<String> comments, boolean exported, String name, Ty type, Expr value)
      implements Decl {
    @Override
    public List<Ty> types() {
      return List.of(type);
    }
  }

  record Alias(List<String> comments, boolean exported, String name, List<String> params, Ty type)
      implements Decl {
    @Override
    public List<Ty> types() {
      return List.of(type);
    }
  }

  record Enumeration(
      List<String> comments,
      boolean exported,
      String name,
      List<String> params,
      List<Variant> variants)
      implements Decl {
    @Override
    public List<Ty> types() {
      return variants.stream().flatMap(variant -> variant.payload().stream()).toList();
    }
  }

  record ExternType(List<String> comments, boolean exported, String name) implements Decl {}

  record Use(String module, List<String> names) implements Decl {
    @Override
    public List<String> comments() {
      return List.of();
    }
  }

  /** Only comments: a heading, or a word on what has no counterpart. */
  record Note(List<String> comments) implements Decl {}

  /** AffineScript that ships with the translator as text. */
  record Verbatim(String text) implements Decl {
    @Override
    public List<String> comments() {
      return List.of();
    }
  }
}

package dev.restoaffine.port.redesign;

import dev.restoaffine.port.affine.Decl;
import dev.restoaffine.port.affine.Expr;
import dev.restoaffine.port.affine.Identifiers;
import dev.restoaffine.port.affine.Param;
import dev.restoaffine.port.affine.Preamble;
import dev.restoaffine.port.affine.Printer;
import dev.restoaffine.port.affine.Ty;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.source.Span;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The AffineScript answer to each rule, as a few declarations in the user's names. */
public final class Sketches {
  /** A suggestion stays short, however many handlers or exceptions the code has. */
  public static final int MAX_MEMBERS = 12;

  private static final String STATE = "State";

  private Sketches() {}

  /** Prints a sketch with the imports and the {@code todo} that it needs to check on its own. */
  public static String print(List<Decl> sketch) {
    Set<String> words = Preamble.wordsOf(String.join("", Printer.print(sketch)));
    List<Decl> above = Lists.concat(Preamble.imports(words), Preamble.todo(words));
    return String.join("", Printer.print(Lists.concat(above, sketch))).stripLeading();
  }

  public static List<Decl> rawJs(Decl.Signature signature, int line) {
    String note = "The host supplies this in place of the raw JavaScript of line " + line + ".";
    return List.of(new Decl.Extern(List.of(note), false, signature));
  }

  /** A function to call in place of evaluating the qualified name {@code loaded} at load. */
  public static List<Decl> register(String loaded, int line) {
    Expr body = Expr.todo("do here what evaluating " + loaded + " did, line " + line);
    return List.of(
        function(
            "Call this from the entry point.",
            Decl.Signature.of(registerName(loaded), List.of(), Ty.UNIT),
            body));
  }

  public static String registerName(String loaded) {
    int dot = loaded.lastIndexOf('.');
    return Identifiers.value("register_" + (dot < 0 ? loaded : loaded.substring(0, dot)));
  }

  public static List<Decl> state(String name, Ty type) {
    Ty state = Ty.named(STATE);
    String field = Identifiers.local(name);
    List<Param> params =
        List.of(new Param(field.equals("state") ? "old" : "state", state), new Param(field, type));
    return List.of(
        new Decl.Alias(List.of(), true, STATE, List.of(), Ty.record(field, type)),
        function(
            "Take the state as an argument, and return the new one.",
            Decl.Signature.of("with_" + field, params, state),
            Expr.record(field, new Expr.Name(field))));
  }

  /** A {@code Result} signature. Without variants, the error enum gets a general one. */
  public static List<Decl> failure(
      Decl.Signature signature, List<Decl.Variant> variants, int line) {
    String error = Identifiers.type(signature.name() + "Error");
    Decl.Variant general = new Decl.Variant("Failed", List.of(Ty.STRING), List.of());
    Ty result = new Ty.Named("Result", List.of(signature.result(), Ty.named(error)));
    return List.of(
        new Decl.Enumeration(
            List.of(), true, error, List.of(), variants.isEmpty() ? List.of(general) : variants),
        new Decl.Function(
            List.of(),
            true,
            signature.returning(result),
            Expr.todo("return Ok(value), or Err(reason) in place of the exception, line " + line)));
  }

  /** A record type with a field for each handler, or with one example if none is known. */
  public static List<Decl> handlers(String name, List<Param> handlers) {
    List<Param> known =
        handlers.isEmpty()
            ? List.of(new Param("onEvent", new Ty.Function(List.of(Ty.UNKNOWN), Ty.UNIT)))
            : handlers;
    List<Ty.Field> fields =
        known.stream()
            .limit(MAX_MEMBERS)
            .map(each -> new Ty.Field(each.name(), each.type(), List.of()))
            .toList();
    String note = "Give each handler a named function, and pass them in one record.";
    return List.of(new Decl.Alias(List.of(note), true, name, List.of(), new Ty.Struct(fields)));
  }

  public static String handlersName(String owner) {
    boolean saysSo = owner.toLowerCase(Locale.ROOT).endsWith("handlers");
    return Identifiers.type(saysSo ? owner : owner + "Handlers");
  }

  public static List<Decl> split(Decl.Signature signature, Span span) {
    String advice = "split these " + span.lineCount() + " lines into named steps, then port each";
    return List.of(
        new Decl.Function(List.of(), true, signature, Expr.todo(advice + ", line " + span.line())));
  }

  private static Decl function(String note, Decl.Signature signature, Expr body) {
    return new Decl.Function(List.of(note), true, signature, body);
  }
}

package dev.restoaffine.port.read;

import dev.restoaffine.port.ast.Expression;
import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.ast.Item;
import dev.restoaffine.port.ast.SourcePattern;
import dev.restoaffine.port.ast.SourceType;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.Origin;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.syntax.Node;
import dev.restoaffine.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the declarations and statements of a file, a module or a block. */
public final class ItemReader {
  private final SourceComments comments;
  private final Nesting nesting = new Nesting();
  private final TypeReader types;
  private final PatternReader patterns;
  private final ExpressionReader expressions;
  private final ModuleReader modules;

  private ItemReader(SyntaxTree tree) {
    this.comments = new SourceComments(tree);
    this.types = new TypeReader(comments, nesting);
    this.patterns = new PatternReader(types, nesting);
    this.expressions = new ExpressionReader(this, types, patterns, nesting);
    this.modules = new ModuleReader(this, nesting);
  }

  public static List<Item> read(SyntaxTree tree) {
    return new ItemReader(tree)
        .items(tree.root().children(), 0, tree.source().text().length(), true);
  }

  List<Item> itemsOf(Node container) {
    return items(container.children(), container.start(), container.end(), true);
  }

  private List<Item> items(List<Node> nodes, int from, int to, boolean exported) {
    List<Item> items = new ArrayList<>();
    List<List<String>> notes = comments.around(nodes, from, to);
    for (int i = 0; i < nodes.size(); i++) {
      items.addAll(item(nodes.get(i), notes.get(i), exported));
    }
    List<String> last = comments.after(nodes, from, to);
    if (!last.isEmpty()) {
      items.add(new Item.Remark(last));
    }
    return items;
  }

  private List<Item> item(Node node, List<String> notes, boolean exported) {
    Origin plain = new Origin(node.span(), notes);
    Origin origin = new Origin(node.span(), Lists.concat(notes, SourceComments.attributes(node)));
    return switch (node.type()) {
      case "let_declaration" -> let(node, origin, exported);
      case "type_declaration" -> types(node, origin);
      case "external_declaration" -> List.of(external(node, plain));
      case "exception_declaration" ->
          List.of(new Item.ExceptionCase(types.variantCase(node, List.of()), plain));
      case "module_declaration" ->
          Lists.zip(node.fields("binding"), origins(node, origin), modules::submodule);
      case "open_declaration" ->
          withRemark(notes, new Item.Open(Lexemes.path(node.requiredField("module"))));
      case "include_declaration" ->
          List.of(new Item.Include(modules.body(node.requiredField("module")), origin));
      case "module_type_declaration" ->
          List.of(leftOut("module type " + node.requiredField("name").text(), origin));
      case "floating_attribute" -> List.of(leftOut(node.requiredField("name").text(), plain));
      case "shebang" -> List.of(leftOut("the #! line", plain));
      case "floating_extension" -> floatingExtension(node, plain);
      default -> List.of(new Item.Statement(expressions.read(node), plain));
    };
  }

  private static List<Item> withRemark(List<String> notes, Item item) {
    return notes.isEmpty() ? List.of(item) : List.of(new Item.Remark(notes), item);
  }

  private static Item leftOut(String what, Origin origin) {
    return new Item.Remark(
        origin
            .with("Left out: " + what + ", line " + origin.line() + ", has no counterpart.")
            .comments());
  }

  private List<Item> floatingExtension(Node node, Origin origin) {
    Node payload = node.field("payload");
    if (payload != null && node.requiredField("name").text().equals("%%private")) {
      return nesting.inside(
          () ->
              Lists.concat(
                  remark(origin), items(payload.children(), payload.start(), payload.end(), false)),
          () -> List.of(leftOut(Nesting.TOO_DEEP, origin)));
    }
    return List.of(new Item.Statement(expressions.read(node), origin));
  }

  private static List<Item> remark(Origin origin) {
    return origin.comments().isEmpty() ? List.of() : List.of(new Item.Remark(origin.comments()));
  }

  /**
   * The first binding has the comments above the declaration; the others, those above their and.
   */
  private List<Origin> origins(Node declaration, Origin first) {
    List<Node> bindings = declaration.fields("binding");
    List<List<String>> notes =
        comments.around(bindings, bindings.get(0).start(), declaration.end());
    List<Origin> origins = new ArrayList<>();
    for (int i = 0; i < bindings.size(); i++) {
      List<String> above = i == 0 ? Lists.concat(first.comments(), notes.get(0)) : notes.get(i);
      origins.add(new Origin(bindings.get(i).span(), above));
    }
    return origins;
  }

  private List<Item> let(Node node, Origin origin, boolean exported) {
    List<Node> nodes = node.fields("binding");
    List<Origin> origins = origins(node, origin);
    if (nodes.stream().anyMatch(binding -> binding.field("value") == null)) {
      return Lists.zip(nodes, origins, this::specification);
    }
    List<Item.Binding> bindings = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      bindings.addAll(bindings(nodes.get(i), exported, origins.get(i), node.hasToken("?")));
    }
    return List.of(new Item.Let(node.hasToken("rec"), bindings));
  }

  private Item specification(Node binding, Origin origin) {
    Node type = binding.field("type");
    return new Item.External(
        Lexemes.name(binding.requiredField("pattern")),
        type == null ? new SourceType.Unknown() : types.read(type),
        null,
        origin);
  }

  private List<Item.Binding> bindings(Node node, boolean exported, Origin origin, boolean unwraps) {
    SourcePattern pattern =
        unwraps
            ? new SourcePattern.Unsupported(
                HoleCause.OTHER, "let? returns early: write it as a switch")
            : patterns.annotated(patterns.read(node.requiredField("pattern")), node.field("type"));
    Node value = node.requiredField("value");
    Node packed = value.type().equals("module_expression") ? value.field("module") : null;
    if (packed == null
        || !packed.type().equals("module_path")
        || !(pattern instanceof SourcePattern.Struct taken)) {
      return List.of(new Item.Binding(pattern, expressions.read(value), exported, origin));
    }
    // `let {a, b} = module(M)` is a way to write `let a = M.a and b = M.b`.
    List<Item.Binding> members = new ArrayList<>();
    for (SourcePattern.Entry entry : taken.entries()) {
      Form member = new Form.Name(new QualifiedName(Lexemes.path(packed), entry.name().name()));
      Origin from = members.isEmpty() ? origin : new Origin(origin.span(), List.of());
      members.add(
          new Item.Binding(entry.pattern(), new Expression(member, value.span()), exported, from));
    }
    return members;
  }

  private List<Item> types(Node node, Origin origin) {
    List<Node> bindings = node.fields("binding");
    if (bindings.get(0).hasToken("+=")) {
      return List.of(
          leftOut("the extension of " + Lexemes.qualified(bindings.get(0)).dotted(), origin));
    }
    return List.of(
        new Item.Types(
            node.hasToken("rec"), Lists.zip(bindings, origins(node, origin), types::binding)));
  }

  private Item external(Node node, Origin origin) {
    Node type = node.requiredField("type");
    String binding =
        Stream.of(node.fields("attribute"), node.fields("primitive"))
            .flatMap(List::stream)
            .map(Node::text)
            .collect(Collectors.joining(" "));
    String inType =
        type.descendantsOfType("attribute").stream()
            .map(Node::text)
            .collect(Collectors.joining(" "));
    return new Item.External(
        Lexemes.name(node.requiredField("name")),
        types.read(type),
        inType.isEmpty() ? binding : binding + ", with " + inType,
        origin);
  }
}

package dev.restoaffine.port.read;

import dev.restoaffine.port.ast.Item;
import dev.restoaffine.port.ast.SourceType;
import dev.restoaffine.port.common.Label;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.Origin;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.syntax.Node;
import java.util.List;

/** Reads types. */
final class TypeReader {
  private static final SourceType UNIT = SourceType.named("unit");

  private final SourceComments comments;
  private final Nesting nesting;

  TypeReader(SourceComments comments, Nesting nesting) {
    this.comments = comments;
    this.nesting = nesting;
  }

  SourceType read(Node node) {
    return nesting.inside(() -> type(node), SourceType.Unknown::new);
  }

  Item.TypeBinding binding(Node node, Origin origin) {
    Node parameters = node.field("parameters");
    List<String> params =
        parameters == null
            ? List.of()
            : parameters.children().stream().map(TypeReader::variable).toList();
    Node body = node.field("body");
    String name = Lexemes.name(node.requiredField("name"));
    if (body == null) {
      return new Item.TypeBinding(name, params, null, null, origin);
    }
    if (body.type().equals("extensible_type")) {
      return new Item.TypeBinding(name, params, null, "an extensible variant", origin);
    }
    if (!body.type().equals("variant_type")) {
      return new Item.TypeBinding(name, params, read(body), null, origin);
    }
    boolean indexed =
        body.children().stream()
            .anyMatch(each -> each.type().equals("variant_case") && each.field("type") != null);
    SourceType variant =
        new SourceType.Variant(
            cases(body, "variant_case", node.requiredField("name").end()), spreads(body));
    return new Item.TypeBinding(name, params, variant, indexed ? "a GADT" : null, origin);
  }

  SourceType.Case variantCase(Node node, List<String> notes) {
    Node arguments = node.field("arguments");
    List<SourceType> payload = arguments == null ? List.of() : all(arguments.children());
    return new SourceType.Case(
        Lexemes.name(node.requiredField("name")),
        arguments != null && payload.isEmpty() ? List.of(UNIT) : payload,
        Lists.concat(notes, SourceComments.attributes(node)));
  }

  private SourceType type(Node node) {
    return switch (node.type()) {
      case "type_reference" -> reference(node);
      case "type_variable" -> new SourceType.Variable(variable(node));
      case "tuple_type" -> new SourceType.Tuple(all(node.children()));
      case "parenthesized_type", "alias_type", "attributed_type", "polymorphic_type" ->
          read(node.requiredField("type"));
      case "function_type" -> function(node);
      case "record_type" -> new SourceType.Struct(fields(node), spreads(node));
      case "polyvariant_type" -> tags(node);
      case "object_type" -> object(node);
      case "package_type" -> SourceType.named("PackedModule");
      case "unit" -> UNIT;
      default -> new SourceType.Unknown();
    };
  }

  private static String variable(Node node) {
    return Lexemes.name(node).replace("'", "");
  }

  private SourceType reference(Node node) {
    Node arguments = node.field("arguments");
    return new SourceType.Named(
        Lexemes.qualified(node), arguments == null ? List.of() : all(arguments.children()));
  }

  private SourceType function(Node node) {
    List<SourceType.Parameter> params =
        node.requiredField("parameters").children().stream()
            .filter(param -> !isFixedArgument(param))
            .map(this::parameter)
            .toList();
    return new SourceType.Function(
        params.isEmpty() ? List.of(new SourceType.Parameter(Label.NONE, UNIT)) : params,
        read(node.requiredField("return_type")));
  }

  /** The {@code @as("json") _} of an external, which callers do not pass. */
  private static boolean isFixedArgument(Node param) {
    if (!param.type().equals("attributed_type") && !param.type().equals("labeled_type")) {
      return false;
    }
    Node type = param.requiredField("type");
    return (type.type().equals("wildcard_type") && !param.fields("attribute").isEmpty())
        || isFixedArgument(type);
  }

  private SourceType.Parameter parameter(Node node) {
    if (!node.type().equals("labeled_type")) {
      return new SourceType.Parameter(Label.NONE, read(node));
    }
    Label label = new Label(Lexemes.name(node.requiredField("label")), node.hasToken("?"));
    return new SourceType.Parameter(label, read(node.requiredField("type")));
  }

  private List<SourceType.Field> fields(Node record) {
    List<Node> fields = childrenOfType(record, "field_type");
    return Lists.zip(fields, comments.around(fields, record.start(), record.end()), this::field);
  }

  private SourceType.Field field(Node node, List<String> notes) {
    String name = Lexemes.name(node.requiredField("name"));
    Node type = node.field("type");
    List<String> remarks = Lists.concat(notes, SourceComments.attributes(node));
    return new SourceType.Field(
        name,
        node.hasToken("?"),
        type == null ? new SourceType.Named(QualifiedName.of(name), List.of()) : read(type),
        node.hasToken("mutable") ? Lists.append(remarks, "mutable") : remarks);
  }

  /** A closed object type is a record type, if fields can have its keys' names. */
  private SourceType object(Node node) {
    if (node.hasToken("..")) {
      return new SourceType.Unknown();
    }
    List<Node> members = node.children();
    if (!members.stream()
        .allMatch(
            member ->
                member.type().equals("object_field_type")
                    && Lexemes.property(member.requiredField("key")) != null)) {
      return SourceType.named("JsObject");
    }
    List<SourceType.Field> fields =
        Lists.zip(
            members,
            comments.around(members, node.start(), node.end()),
            (member, notes) ->
                new SourceType.Field(
                    Lexemes.unquoted(member.requiredField("key")),
                    false,
                    read(member.requiredField("type")),
                    notes));
    return new SourceType.Struct(fields, List.of());
  }

  private SourceType tags(Node node) {
    if (node.hasToken(">") && !node.hasToken("<")) {
      return new SourceType.Unknown();
    }
    List<Node> inherited =
        node.children().stream().filter(child -> !child.type().startsWith("polyvariant_")).toList();
    return new SourceType.Tags(cases(node, "polyvariant_case", node.start()), all(inherited));
  }

  private List<SourceType.Case> cases(Node variant, String type, int from) {
    List<Node> cases = childrenOfType(variant, type);
    return Lists.zip(cases, comments.around(cases, from, variant.end()), this::variantCase);
  }

  private List<SourceType> spreads(Node node) {
    return childrenOfType(node, "spread_type").stream()
        .map(spread -> read(spread.requiredField("type")))
        .toList();
  }

  private static List<Node> childrenOfType(Node node, String type) {
    return node.children().stream().filter(child -> child.type().equals(type)).toList();
  }

  private List<SourceType> all(List<Node> nodes) {
    return nodes.stream().map(this::read).toList();
  }
}

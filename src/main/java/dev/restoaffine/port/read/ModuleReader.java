package dev.restoaffine.port.read;

import dev.restoaffine.port.ast.Item;
import dev.restoaffine.port.common.Origin;
import dev.restoaffine.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/** Reads the right side of a module declaration. */
final class ModuleReader {
  private final ItemReader items;
  private final Nesting nesting;

  ModuleReader(ItemReader items, Nesting nesting) {
    this.items = items;
    this.nesting = nesting;
  }

  Item submodule(Node binding, Origin origin) {
    String name = Lexemes.name(binding.requiredField("name"));
    Node value = binding.field("value");
    Node type = binding.field("type");
    if (value == null) {
      return new Item.Submodule(name, body(binding.requiredField("type")), null, origin);
    }
    List<Item> signature =
        type != null && body(type) instanceof Item.ModuleBody.Structure written
            ? written.items()
            : null;
    return new Item.Submodule(name, body(value), signature, origin);
  }

  Item.ModuleBody body(Node node) {
    return nesting.inside(() -> module(node), () -> computed(Nesting.TOO_DEEP));
  }

  private Item.ModuleBody module(Node node) {
    return switch (node.type()) {
      case "module_body" -> new Item.ModuleBody.Structure(items.itemsOf(node));
      case "module_path" -> new Item.ModuleBody.Alias(Lexemes.path(node));
      case "parenthesized_module",
          "module_constraint",
          "attributed_module",
          "module_with",
          "module_type_of",
          "await_module" ->
          body(node.requiredField("module"));
      case "functor" ->
          new Item.ModuleBody.Functor(
              parameters(node.requiredField("parameters")), body(node.requiredField("body")));
      case "functor_application" -> application(node);
      case "extension" -> computed("AffineScript has no " + node.requiredField("name").text());
      default -> computed("AffineScript has no first-class modules");
    };
  }

  private static List<String> parameters(Node parameters) {
    return parameters.children().stream()
        .filter(child -> child.type().equals("functor_parameter"))
        .flatMap(parameter -> parameter.fields("name").stream())
        .map(Lexemes::name)
        .toList();
  }

  private Item.ModuleBody application(Node node) {
    List<Item> arguments = new ArrayList<>();
    for (Node argument : node.fields("argument")) {
      if (body(argument) instanceof Item.ModuleBody.Structure structure) {
        arguments.addAll(structure.items());
      }
    }
    Node functor = node.requiredField("functor");
    String name = functor.type().equals("module_path") ? functor.text() : "the functor";
    return new Item.ModuleBody.Computed(
        "AffineScript has no functors: write out what " + name + " makes here", arguments);
  }

  private static Item.ModuleBody computed(String description) {
    return new Item.ModuleBody.Computed(description, List.of());
  }
}

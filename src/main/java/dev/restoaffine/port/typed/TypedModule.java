package dev.restoaffine.port.typed;

import dev.restoaffine.port.types.TypeVariable;
import dev.restoaffine.rules.Finding;
import java.util.List;
import java.util.Map;

/**
 * One file, typed.
 *
 * @param exceptions the type that stands for {@code exn}: an enum of those that the file names
 */
public record TypedModule(
    String name,
    List<Declaration> declarations,
    TypeVariable exceptions,
    Map<Finding, Site> sites) {}

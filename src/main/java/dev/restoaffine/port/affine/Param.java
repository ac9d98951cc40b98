package dev.restoaffine.port.affine;

/** A parameter of an AffineScript function or closure. */
public record Param(String name, Ty type) {}

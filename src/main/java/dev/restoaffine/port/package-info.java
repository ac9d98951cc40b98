/**
 * ReScript to AffineScript. {@link dev.restoaffine.port.Porter} is the way in. A file passes
 * through {@code read} (to {@code ast}), {@code infer} (to {@code typed}) and {@code lower} (to
 * {@code affine}, which prints it).
 */
package dev.restoaffine.port;

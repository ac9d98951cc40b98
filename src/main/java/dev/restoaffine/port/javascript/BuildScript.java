package dev.restoaffine.port.javascript;

import dev.restoaffine.port.common.Resources;

/** The script that compiles ports and links them to their host files. */
public final class BuildScript {
  public static final String FILE_NAME = "affine-build.mjs";

  private BuildScript() {}

  public static String text() {
    return Resources.text(FILE_NAME);
  }
}

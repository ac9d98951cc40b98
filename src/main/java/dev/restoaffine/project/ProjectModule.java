package dev.restoaffine.project;

import org.jspecify.annotations.Nullable;

/** A {@code .res} file that a package compiles, with its {@code .resi} if it has one. */
public record ProjectModule(
    String name, String path, @Nullable String interfacePath, ProjectPackage owner) {

  /** Where ReScript writes the module's JavaScript. */
  public String compiledPath() {
    String file = path.substring(0, path.length() - ".res".length()) + owner.suffix();
    if (owner.inSource()) {
      return file;
    }
    String output = ProjectPaths.join(owner.folder(), owner.commonJs() ? "lib/js" : "lib/es6");
    return ProjectPaths.join(output, ProjectPaths.relative(owner.folder(), file));
  }
}

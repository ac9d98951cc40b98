package dev.restoaffine.bench.behaviour;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A ReScript file that needs no other. The signature is its .resi, or empty. The unoptimised source
 * means the same but gives ReScript's optimiser nothing to work on, or is the source itself.
 */
public record Program(String name, String source, String signature, String unoptimised) {
  public Program(String name, String source) {
    this(name, source, "");
  }

  Program(String name, String source, String signature) {
    this(name, source, signature, source);
  }

  public static List<Program> in(Path folder) {
    return Disk.children(folder).stream()
        .filter(file -> file.toString().endsWith(".res"))
        .map(Program::read)
        .toList();
  }

  static Program read(Path file) {
    Path signature = Path.of(file + "i");
    return new Program(
        Disk.stem(file), Disk.read(file), Files.exists(signature) ? Disk.read(signature) : "");
  }

  void writeTo(Path folder) {
    Disk.write(folder.resolve(name + ".res"), source);
    if (!signature.isEmpty()) {
      Disk.write(folder.resolve(name + ".resi"), signature);
    }
  }
}

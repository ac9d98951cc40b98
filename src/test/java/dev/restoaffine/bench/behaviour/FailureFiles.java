package dev.restoaffine.bench.behaviour;

import dev.restoaffine.bench.behaviour.Judgement.Kind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Keeps what is needed to look into a failure, in failed/KIND/ of a set's folder. */
public final class FailureFiles {
  private static final List<String> ENDINGS =
      List.of(".res", ".resi", ".affine", ".host.mjs", ".out", ".actual", ".err");

  private final Path failed;
  private final PortedFolder ports;

  FailureFiles(Path folder, PortedFolder ports) {
    this.failed = folder.resolve("failed");
    this.ports = ports;
  }

  /** Whether the module failed when it was last judged. */
  public static boolean failedBefore(Path folder, String module) {
    return List.of(Kind.values()).stream()
        .filter(kind -> kind.weight == Judgement.Weight.BAD)
        .map(kind -> folder.resolve("failed").resolve(kind.label()).resolve(module + ".res"))
        .anyMatch(Files::exists);
  }

  void keep(Judgement judgement, Program program, String expectedOutput) {
    String module = judgement.module();
    forget(module);
    if (!judgement.isFailure() && judgement.evidence().isEmpty()) {
      return;
    }
    Path folder = failed.resolve(judgement.kind().label());
    new Program(module, program.source(), program.signature()).writeTo(folder);
    ports.copy(module, folder);
    if (!expectedOutput.isEmpty()) {
      Disk.write(folder.resolve(module + ".out"), expectedOutput);
    }
    judgement.evidence().forEach((end, text) -> Disk.write(folder.resolve(module + end), text));
  }

  private void forget(String module) {
    for (Kind kind : Kind.values()) {
      Path folder = failed.resolve(kind.label());
      if (Files.exists(folder.resolve(module + ".res"))) {
        ENDINGS.forEach(end -> Disk.delete(folder.resolve(module + end)));
      }
    }
  }
}

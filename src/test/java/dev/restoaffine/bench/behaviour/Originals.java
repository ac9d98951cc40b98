package dev.restoaffine.bench.behaviour;

import dev.restoaffine.bench.behaviour.NodeSandbox.Mode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Compiles programs with the ReScript that npm installed in a folder, and runs them. */
public final class Originals {
  private static final Duration LIMIT = Duration.ofMinutes(1);

  /** A printed timer and Console.timeEnd show milliseconds, on which two runs may agree. */
  private static final Pattern STOPWATCH = Pattern.compile("_idleStart: |: \\d+\\.\\d+ms\\b");

  enum Fitness {
    FIT,
    NOT_COMPILED,
    NOT_DETERMINISTIC,
    NEVER_ENDS
  }

  /** The execution is the compiler's if that failed. */
  record Original(Fitness fitness, Execution execution) {}

  private final Path runtime;
  private final Path compiler;
  private final Path scratch;
  private final NodeSandbox sandbox;
  private final Memo<Original> memo;

  public Originals(Path installation, Path work) {
    Path packages = Disk.unchecked(installation.resolve("node_modules/@rescript")::toRealPath);
    runtime = packages.resolve("runtime");
    compiler =
        Disk.children(packages).stream()
            .map(each -> each.resolve("bin/bsc.exe"))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("no bsc.exe under " + packages));
    scratch = work.resolve("originals");
    sandbox = new NodeSandbox(work);
    String version = Memo.key(Disk.read(runtime.resolve("package.json")));
    memo = new Memo<>(work.resolve("memo/originals").resolve(version), Original.class);
  }

  /** Where the sources of the standard library are. */
  public Path library() {
    return runtime.resolve("lib/ocaml");
  }

  Original run(Program program) {
    return memo.get(
        Memo.key("run", program.name(), program.source()), () -> compiled(program, this::runTwice));
  }

  Original load(Program program) {
    return memo.get(
        Memo.key("load", program.name(), program.source()),
        () -> compiled(program, module -> new Original(Fitness.FIT, node(module, Mode.LOAD))));
  }

  private Original runTwice(Path module) {
    Execution first = node(module, Mode.RUN);
    if (first.timedOut()) {
      return new Original(Fitness.NEVER_ENDS, first);
    }
    // Now and then ReScript writes JavaScript that does not parse.
    if (first.err().startsWith("file:") && first.error().startsWith("SyntaxError")) {
      return new Original(Fitness.NOT_COMPILED, first);
    }
    Execution second = node(module, Mode.RUN_AGAIN);
    boolean agree =
        first.out().equals(second.out())
            && first.failed() == second.failed()
            && !STOPWATCH.matcher(first.out()).find();
    return new Original(agree ? Fitness.FIT : Fitness.NOT_DETERMINISTIC, first);
  }

  private Execution node(Path module, Mode mode) {
    return sandbox.run(module, mode, module.getParent(), runtime);
  }

  private Original compiled(Program program, Function<Path, Original> use) {
    Path folder = scratch.resolve(UUID.randomUUID().toString());
    try {
      Disk.write(folder.resolve("rescript.json"), "{\"name\": \"program\"}");
      Disk.write(folder.resolve(program.name() + ".res"), program.source());
      Execution compilation = compile(folder, program.name() + ".res");
      if (compilation.failed()) {
        return new Original(Fitness.NOT_COMPILED, compilation);
      }
      Path module = folder.resolve(program.name() + ".mjs");
      String linked = Disk.read(module).replace("\"@rescript/runtime/", "\"" + runtime.toUri());
      return use.apply(Disk.write(module, linked));
    } finally {
      Disk.delete(folder);
    }
  }

  private Execution compile(Path folder, String file) {
    return Execution.of(
        folder,
        LIMIT,
        compiler.toString(),
        "-w",
        "-a",
        "-enable-experimental",
        "LetUnwrap",
        "-runtime-path",
        runtime.toString(),
        "-bs-package-name",
        "program",
        "-bs-package-output",
        "esmodule:.:.mjs",
        file);
  }
}

package dev.restoaffine.bench.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Node, with no network, no child processes and no files but those it may read. */
final class NodeSandbox {
  private static final Duration LIMIT = Duration.ofSeconds(15);
  private static final String LOAD = "import(process.argv[1]).then(() => process.exit(0))";

  enum Mode {
    RUN,
    /** With another clock and other random numbers. */
    RUN_AGAIN,
    /** Stops once the module is loaded, whatever timers it has set. */
    LOAD
  }

  private final Path preload;

  NodeSandbox(Path work) {
    preload = Disk.write(work.resolve("sandbox.cjs"), Disk.unchecked(NodeSandbox::preloadText));
  }

  private static String preloadText() throws Exception {
    try (InputStream text = NodeSandbox.class.getResourceAsStream("sandbox.cjs")) {
      return new String(text.readAllBytes(), UTF_8);
    }
  }

  Execution run(Path module, Mode mode, Path... readable) {
    // A stack trace names files, which no port could print alike.
    List<String> command =
        new ArrayList<>(
            List.of("node", "--no-warnings", "--stack-trace-limit=0", "--experimental-permission"));
    for (Path folder : readable) {
      command.add("--allow-fs-read=" + folder + "/");
    }
    command.addAll(List.of("--allow-fs-read=" + preload, "--require", preload.toString()));
    command.addAll(
        mode == Mode.LOAD
            ? List.of("--eval", LOAD, module.toUri().toString())
            : List.of(module.toString()));
    ProcessBuilder node = new ProcessBuilder(command).directory(module.getParent().toFile());
    node.environment().clear();
    node.environment()
        .putAll(
            Map.of(
                "TZ", "UTC",
                "LANG", "en_US.UTF-8",
                "SECOND_RUN", String.valueOf(mode == Mode.RUN_AGAIN)));
    return Execution.of(node, LIMIT);
  }
}

package dev.restoaffine.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.restoaffine.report.Tool;
import dev.restoaffine.source.SourcePaths;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The entry point: picks the command, and turns what goes wrong into a line and an exit code. */
public final class Main {
  private final PrintWriter out;
  private final PrintWriter err;

  Main(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  public static void main(String[] args) {
    Main main = new Main(utf8(FileDescriptor.out), utf8(FileDescriptor.err));
    System.exit(main.run(NativeNames.arguments(args)));
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
  }

  int run(String... args) {
    int exitCode;
    try {
      exitCode = commandLine(args).execute(args);
    } catch (OutOfMemoryError exhausted) {
      exitCode = fail("out of memory; give Java more with -Xmx", ExitCode.INTERNAL_ERROR);
    }
    return out.checkError() ? fail("could not write the output", ExitCode.BAD_INPUT) : exitCode;
  }

  private Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("scan", () -> new ScanCommand(out, err));
    commands.put("explain", () -> new ExplainCommand(out));
    return commands;
  }

  private CommandLine commandLine(String[] args) {
    CommandLine root = new CommandLine(new SkeletonCommand());
    Map<String, Supplier<Object>> commands = commands();
    // Only the command in use is made, so that a scan loads nothing of the server.
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().removeIf(name -> !name.equals(args[0]));
    } else if (Arrays.stream(args).anyMatch(SourcePaths::isReScript)) {
      commands.clear();
    }
    commands.forEach((name, command) -> root.addSubcommand(name, command.get()));
    addHelpOptions(root);
    return root.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Path.class, NativeNames::path)
        .setParameterExceptionHandler((mistake, unused) -> wrongUsage(mistake))
        .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure));
  }

  private static void addHelpOptions(CommandLine command) {
    command
        .getCommandSpec()
        .version(Tool.NAME + " " + Tool.version())
        .mixinStandardHelpOptions(true);
    command.getSubcommands().values().forEach(Main::addHelpOptions);
  }

  private int wrongUsage(ParameterException mistake) {
    String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
    return fail(mistake.getMessage() + " (see " + command + " --help)", ExitCode.BAD_INPUT);
  }

  private int failed(Exception failure) {
    if (failure instanceof InputException) {
      return fail(String.valueOf(failure.getMessage()), ExitCode.BAD_INPUT);
    }
    failure.printStackTrace(err);
    return fail("internal error; please report it with the trace above", ExitCode.INTERNAL_ERROR);
  }

  private int fail(String message, int exitCode) {
    Terminal.note(err, Tool.NAME, message);
    return exitCode;
  }
}

package dev.restoaffine.cli;

import dev.restoaffine.input.InputFile;
import dev.restoaffine.input.InputFiles;
import dev.restoaffine.report.formats.FileFindings;
import dev.restoaffine.report.formats.ScanFormat;
import dev.restoaffine.rules.Analyzer;
import dev.restoaffine.rules.RuleOptions;
import dev.restoaffine.source.Content;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "scan", description = "Report what will not port cleanly in files and folders.")
final class ScanCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description =
          "A .res or .resi file, or a folder. Within a folder, node_modules, lib/bs, lib/ocaml and"
              + " __generated__ are left out.")
  List<String> paths = List.of();

  @Option(
      names = "--format",
      paramLabel = "text|json|sarif|github",
      description = "Text (the default), JSON, SARIF 2.1.0, or GitHub workflow annotations.")
  ScanFormat format = ScanFormat.TEXT;

  @Mixin EngineOptions engine = new EngineOptions();

  private final PrintWriter out;
  private final PrintWriter err;

  ScanCommand(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  private record Outcome(FileFindings file, boolean unavailable) {}

  @Override
  public Integer call() {
    List<InputFile> inputs = InputFiles.find(paths);
    Analyzer analyzer = engine.analyzer();
    List<Outcome> outcomes = Progress.on(err).map(inputs, input -> scan(input, analyzer));
    List<FileFindings> files = outcomes.stream().map(Outcome::file).toList();
    files.forEach(file -> file.notes().forEach(note -> Terminal.note(err, file.path(), note)));
    format.write(files, out, Terminal.colour());
    if (outcomes.stream().anyMatch(Outcome::unavailable)) {
      return ExitCode.BAD_INPUT;
    }
    return files.stream().anyMatch(FileFindings::hasErrors) ? ExitCode.FINDINGS : ExitCode.DONE;
  }

  private static Outcome scan(InputFile input, Analyzer analyzer) {
    Content content = input.read();
    return new Outcome(
        FileFindings.of(input.name(), analyzer.analyze(content, RuleOptions.DEFAULT)),
        content instanceof Content.Unread unread && unread.cause() == Content.Cause.UNAVAILABLE);
  }
}

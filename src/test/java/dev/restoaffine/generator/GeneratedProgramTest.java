package dev.restoaffine.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restoaffine.port.Command;
import dev.restoaffine.port.ReScript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedProgramTest {
  @Test
  void aSeedAlwaysGivesTheSameSmallProgramAndNoOtherSeedDoes() {
    List<String> sources = sources();

    assertThat(sources).isEqualTo(sources()).doesNotHaveDuplicates();
    assertThat(sources)
        .allSatisfy(
            source ->
                assertThat((int) source.lines().count())
                    .isBetween(ProgramMaker.FEWEST_LINES, ProgramMaker.MOST_LINES));
  }

  @Test
  void shrinkingKeepsTheFaultAndLittleElse() {
    GeneratedProgram program = withASwitch();

    String shrunk = shrunkToASwitch(program).source();

    assertThat(shrunk).contains("switch").hasSizeLessThan(program.source().length() / 5);
  }

  @Test
  void reScriptAcceptsProgramsAndWhatTheyShrinkTo(@TempDir Path folder) throws IOException {
    ReScript reScript = ReScript.orSkip();
    GeneratedProgram program = withASwitch();
    List<GeneratedProgram> smaller = program.smaller();

    for (String source :
        List.of(
            program.source(),
            program.unoptimisedSource(),
            smaller.get(smaller.size() / 2).source(),
            shrunkToASwitch(program).source(),
            GeneratedProgram.of(2).source(),
            GeneratedProgram.of(3).source())) {
      Command compiled = reScript.compile(Files.writeString(folder.resolve("Sample.res"), source));
      assertThat(compiled.succeeded()).as(compiled.output()).isTrue();
    }
  }

  private static List<String> sources() {
    return LongStream.range(0, 40).mapToObj(seed -> GeneratedProgram.of(seed).source()).toList();
  }

  private static GeneratedProgram withASwitch() {
    return LongStream.range(0, 40)
        .mapToObj(GeneratedProgram::of)
        .filter(program -> program.source().contains("Console.log(switch"))
        .findFirst()
        .orElseThrow();
  }

  private static GeneratedProgram shrunkToASwitch(GeneratedProgram program) {
    return Shrinker.shrink(
        program,
        500,
        batch -> batch.stream().map(each -> each.source().contains("switch")).toList());
  }
}

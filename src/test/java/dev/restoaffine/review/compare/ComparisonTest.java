package dev.restoaffine.review.compare;

import static dev.restoaffine.Samples.CLEAN;
import static dev.restoaffine.Samples.RAW;
import static dev.restoaffine.Samples.TRY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restoaffine.Samples;
import dev.restoaffine.review.Review;
import dev.restoaffine.review.Reviewer;
import dev.restoaffine.review.change.Blob;
import dev.restoaffine.review.change.Blobs;
import dev.restoaffine.review.change.ChangeSet;
import dev.restoaffine.review.change.ChangedFile;
import dev.restoaffine.review.change.Diff;
import dev.restoaffine.review.settings.SettingsFile;
import dev.restoaffine.review.verdict.Obstacle;
import dev.restoaffine.rules.Analyzer;
import dev.restoaffine.rules.Engine;
import dev.restoaffine.source.Content;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ComparisonTest {
  private static final Reviewer REVIEWER = new Reviewer(Analyzer.walker());
  private static final String BROKEN = "let broken = (\n";

  static Stream<Arguments> changesThatIntroduceNothing() {
    String longFunction = Samples.function("long", 60);
    return Stream.of(
        Arguments.of("lines added above", RAW + TRY, CLEAN + "\n\n" + RAW + TRY),
        Arguments.of("reordered", RAW + TRY, TRY + RAW),
        Arguments.of(
            "indented into a module", RAW + TRY, "module M = {\n" + (RAW + TRY).indent(2) + "}\n"),
        Arguments.of("line ends changed", RAW + TRY, (RAW + TRY).replace("\n", "\r\n")),
        Arguments.of(
            "broken by the formatter", "let _ = M.f(a, b)\n", "let _ = M.f(\n  a,\n  b,\n)\n"),
        Arguments.of("binding renamed", RAW, RAW.replace("let width", "let size")),
        Arguments.of(
            "edit inside a try", TRY, TRY.replace("parse(text)", "parse(String.trim(text))")),
        Arguments.of(
            "message of a raise",
            "let f = () => raise(Bad(\"a\"))\n",
            "let f = () => raise(Bad(\"b\"))\n"),
        Arguments.of(
            "spelt as in ReScript 12",
            """
            let e = () => raise(Bad)
            let f = () => Js.Exn.raiseError("no")
            let g = e => e->Js.Exn.asJsExn
            let h = p => p->Js.Promise2.catch(again)
            """,
            """
            let e = () => throw(Bad)
            let f = () => JsError.throwWithMessage("no")
            let g = e => e->JsExn.fromException
            let h = p => p->Promise.catch(again)
            """),
        Arguments.of(
            "message of a raise in a statement",
            statement("cart", "  failwith(\"a\")\n"),
            statement("cart", "  failwith(\"b\")\n")),
        Arguments.of(
            "long statement rewritten",
            statement("cart", "  a()\n".repeat(60)),
            statement("cart", "  b()\n  c()\n  d()\n".repeat(30))),
        Arguments.of("first value of a ref", "let hits = ref(0)\n", "let hits = ref(1)\n"),
        Arguments.of("long function grows", longFunction, Samples.function("long", 200)),
        Arguments.of(
            "long function renamed and edited", longFunction, Samples.function("longer", 64)),
        Arguments.of(
            "syntax error arrives", RAW + TRY + longFunction, RAW + TRY + longFunction + BROKEN),
        Arguments.of(
            "syntax error mended", RAW + TRY + longFunction + BROKEN, RAW + TRY + longFunction));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void changesThatIntroduceNothing(String name, String before, String after) {
    FileReview file = review(Map.of("A.res", before), Map.of("A.res", after)).files().get(0);

    assertThat(file.introduced()).isEmpty();
    assertThat(file.fixed()).isZero();
    assertThat(file.old()).isPositive();
  }

  static Stream<Arguments> changesThatIntroduceOne() {
    String raise = "let f = x => {\n  if x {\n    raise(Bad)\n  }\n";
    return Stream.of(
        Arguments.of("a second copy", RAW, RAW + RAW.replace("let width", "let other"), 2),
        Arguments.of(
            "a copy above the original", RAW, RAW.replace("let width", "let other") + RAW, 1),
        Arguments.of(
            "a second raise in a function", raise + "}\n", raise + "  raise(Worse)\n}\n", 5),
        Arguments.of(
            "a try in place of a raise",
            "let f = x => raise(x)\n",
            "let f = x => try x() catch { | _ => 0 }\n",
            1),
        Arguments.of(
            "a raise in another statement",
            statement("cart", "  failwith(\"a\")\n"),
            statement("till", "  failwith(\"b\")\n"),
            2),
        Arguments.of("other raw code", RAW, RAW.replace("window.width", "evil()"), 1),
        Arguments.of("another import", "let _ = A.install\n", "let _ = B.install\n", 1),
        Arguments.of(
            "a function past the limit", Samples.function("f", 50), Samples.function("f", 51), 1),
        Arguments.of(
            "suppression taken away", "// res-to-affine-ignore raw-js: later\n" + RAW, RAW, 1));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void changesThatIntroduceOne(String name, String before, String after, int line) {
    assertThat(review(Map.of("A.res", before), Map.of("A.res", after)).introduced())
        .extracting(NewFinding::line)
        .containsExactly(line);
  }

  @Test
  void codeMovedBetweenFilesIsOldEvenIfOneNeedsTheScanner() {
    Review review =
        review(
            Map.of("A.res", RAW + TRY + CLEAN),
            Map.of("A.res", CLEAN, "B.res", RAW, "C.res", TRY + BROKEN));

    assertThat(review.introduced()).isEmpty();
    assertThat(review.files()).extracting(FileReview::old).containsExactly(0, 1, 2);
    assertThat(review.files()).extracting(FileReview::fixed).containsOnly(0);
  }

  @Test
  void codeMovedToTwoFilesIsNewOnce() {
    assertThat(review(Map.of("A.res", RAW), Map.of("B.res", RAW, "C.res", RAW)).introduced())
        .hasSize(1);
  }

  @Test
  void anOverrideHoldsForItsPathsOnly() {
    String code = RAW + Samples.function("f", 20);
    Review review =
        review(
            "overrides: [{paths: test, rules: {raw-js: off, oversized-function: {max-lines: 9}}}]",
            Map.of(),
            Map.of("src/A.res", code, "test/A.res", code));

    assertThat(review.introduced())
        .extracting(found -> found.path() + " " + found.finding().rule().id())
        .containsExactly("src/A.res raw-js", "test/A.res oversized-function");
  }

  @Test
  void codeThatLeavesAFileWhereItsRuleIsOffIsOld() {
    String settings = "overrides: [{paths: test, rules: {raw-js: off}}]";

    assertThat(review(settings, Map.of("test/A.res", RAW), Map.of("src/B.res", RAW)).introduced())
        .isEmpty();
  }

  @Test
  void suppressingIsNotFixing() {
    FileReview file =
        review(
                Map.of("A.res", RAW + Samples.raw("gone")),
                Map.of("A.res", "// res-to-affine-ignore raw-js: later\n" + RAW))
            .files()
            .get(0);

    assertThat(List.of(file.fixed(), file.old(), file.suppressed())).containsExactly(1, 0, 1);
  }

  @Test
  void aFileScannedForItsEarlierVersionSaysSo() {
    FileReview file = review(Map.of("A.res", BROKEN), Map.of("A.res", CLEAN)).files().get(0);

    assertThat(file.engine()).isEqualTo(Engine.SCANNER);
    assertThat(file.reason()).contains("earlier version");
  }

  @Test
  void aFloodOfFindingsFailsAsUnreadInsteadOfFillingTheHeap() {
    Review review = review(Map.of(), Map.of("A.res", "%%raw(`a`)\n".repeat(10_001)));

    assertThat(review.verdict().obstacles())
        .singleElement()
        .isInstanceOf(Obstacle.UnreadFile.class);
  }

  /** Comments and waivers hold fingerprints, so what one is made of cannot change unnoticed. */
  @Test
  void fingerprintsAreStable() {
    List<Fingerprint> found =
        review(Map.of(), Map.of("src/A.res", RAW + TRY)).introduced().stream()
            .map(NewFinding::fingerprint)
            .toList();

    assertThat(found)
        .extracting(Fingerprint::encode)
        .containsExactly(
            "raw-js.walker.0831ee031320e0bf.c117c4f828396fe7.5638008dd3f8a14b.4acfd54a07551816",
            "untyped-exception.walker.0831ee031320e0bf.2bcf333cfc84e4c1.51a8b7e86bad67ce.04187afad87db03a",
            "untyped-exception.walker.0831ee031320e0bf.85360322993be405.d389335a875eccbf.504066ae42de4ada");
    assertThat(Fingerprint.decode(found.get(0).encode())).contains(found.get(0));
  }

  private static String statement(String title, String body) {
    return "describe(\"" + title + "\", () => {\n" + body + "})\n";
  }

  private static Review review(Map<String, String> before, Map<String, String> after) {
    return review("", before, after);
  }

  private static Review review(
      String settings, Map<String, String> before, Map<String, String> after) {
    List<ChangedFile> files =
        Stream.concat(before.keySet().stream(), after.keySet().stream())
            .distinct()
            .map(
                path ->
                    new ChangedFile(
                        status(before.containsKey(path), after.containsKey(path)),
                        path,
                        path,
                        null,
                        Diff.withoutPatch(0, 0)))
            .toList();
    Blobs blobs =
        (revisions, receiver) ->
            revisions.forEach(
                revision -> {
                  String text =
                      (revision.commit().equals("base") ? before : after).get(revision.path());
                  receiver.accept(revision, new Blob(text, Content.of(text)));
                });
    return REVIEWER.review(
        new ChangeSet("base", "head", files, true),
        SettingsFile.read(Content.of(settings)),
        List.of(),
        blobs);
  }

  private static ChangedFile.Status status(boolean existed, boolean remains) {
    if (existed) {
      return remains ? ChangedFile.Status.MODIFIED : ChangedFile.Status.REMOVED;
    }
    return ChangedFile.Status.ADDED;
  }
}

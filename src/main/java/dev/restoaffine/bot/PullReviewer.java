package dev.restoaffine.bot;

import dev.restoaffine.github.CheckRuns;
import dev.restoaffine.github.PullRequest;
import dev.restoaffine.github.Repository;
import dev.restoaffine.github.RepositoryRef;
import dev.restoaffine.queue.Records;
import dev.restoaffine.queue.TryAgainSoon;
import dev.restoaffine.queue.Verdicts;
import dev.restoaffine.report.CheckOutput;
import dev.restoaffine.report.CheckReport;
import dev.restoaffine.review.Conclusion;
import dev.restoaffine.review.Review;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The main job: brings GitHub into line with a pull request as it is now. */
final class PullReviewer {
  private static final Logger LOG = LoggerFactory.getLogger(PullReviewer.class);

  private final Judge judge;
  private final Records records;
  private final SharedCommits shared;

  PullReviewer(Judge judge, Records records, SharedCommits shared) {
    this.judge = judge;
    this.records = records;
    this.shared = shared;
  }

  /** Posts the review, and then concludes the check: whoever sees the verdict can see why. */
  Judge.Judgement review(Repository github, PullRequest pull, boolean lastTry) {
    CheckKeeper checks = checks(github, pull.number());
    CheckRuns.Open run = checks.begin(pull.head());
    Judge.Judgement judgement = judge(github, pull, lastTry);
    Review review = judgement.review();
    List<String> notes =
        new CommentKeeper(github.comments(), pull.number(), judgement).update(lastTry);

    Verdicts.Last own =
        record(github.ref(), pull, review.verdict().conclusion(), review.verdict().obstacleKeys());
    CheckOutput output = CheckReport.of(review, judgement.suggestions(), subject(pull), notes);
    Verdicts.Last decisive = shared.stricterThan(own, github).orElse(own);
    checks.conclude(
        pull.head(),
        run,
        decisive.conclusion(),
        decisive.equals(own)
            ? output
            : CheckReport.overruled(output, decisive.pull(), decisive.conclusion()));
    LOG.info("Concluded {}: {}", pull.head(), output.title());
    return judgement;
  }

  /** Writes nothing, unless the pull request turns out to have moved on. */
  Judge.Judgement judge(Repository github, PullRequest pull, boolean lastTry) {
    Judge.Judgement judgement =
        judge.judge(
            github,
            PullChanges.of(github, pull, lastTry),
            pull.baseBranch(),
            records.waivers().of(github.ref(), pull.number()));
    if (!github.pulls().get(pull.number()).hasSameChange(pull)) {
      throw new TryAgainSoon("the pull request changed during its review");
    }
    return judgement;
  }

  /** Whether the pull request, as it is, has a concluded check of ours. */
  boolean isReviewed(Repository github, PullRequest pull) {
    return records
            .verdicts()
            .of(github.ref(), pull.number())
            .filter(last -> last.judges(pull))
            .isPresent()
        && !hasOpenCheck(github, pull.number());
  }

  boolean hasOpenCheck(Repository github, int pull) {
    return checks(github, pull).mayHaveOpen();
  }

  /** A closed pull request gets nothing but the end of a run that was under way. */
  void leave(Repository github, int pull) {
    checks(github, pull).cancelAll();
  }

  /** Concludes the check with the reason. */
  void giveUp(Repository github, PullRequest pull, String reason) {
    Conclusion conclusion = Judge.whenUnfinished(github, pull.baseBranch());
    CheckKeeper checks = checks(github, pull.number());
    CheckRuns.Open run = checks.begin(pull.head());
    record(github.ref(), pull, conclusion, List.of());
    checks.conclude(
        pull.head(), run, conclusion, CheckReport.gaveUp(subject(pull), reason, conclusion));
    shared.tellOthers(github.ref(), pull.head(), pull.number());
  }

  private Verdicts.Last record(
      RepositoryRef repository, PullRequest pull, Conclusion conclusion, List<String> obstacles) {
    // On the commit that it leaves, this pull request may have been what held the others.
    records
        .verdicts()
        .of(repository, pull.number())
        .filter(previous -> !previous.head().equals(pull.head()))
        .ifPresent(previous -> shared.tellOthers(repository, previous.head(), pull.number()));
    Verdicts.Last last =
        new Verdicts.Last(pull.number(), pull.head(), pull.baseBranch(), conclusion, obstacles);
    records.verdicts().record(repository, last);
    return last;
  }

  private CheckKeeper checks(Repository github, int pull) {
    return new CheckKeeper(
        github,
        records.openChecks(),
        Integer.toString(pull),
        head -> shared.tellOthers(github.ref(), head, pull));
  }

  private static String subject(PullRequest pull) {
    return CheckReport.pullRequest(pull.number(), pull.head(), pull.baseBranch());
  }
}

package dev.restoaffine.bot.jobs;

import dev.restoaffine.github.CheckRuns;
import dev.restoaffine.github.Commits;
import dev.restoaffine.github.FileList;
import dev.restoaffine.github.Repository;
import dev.restoaffine.github.RepositoryRef;
import dev.restoaffine.report.github.CheckReport;
import dev.restoaffine.review.change.ChangeSet;
import dev.restoaffine.review.change.ChangedFile;
import dev.restoaffine.review.verdict.Conclusion;
import dev.restoaffine.review.verdict.Waiver;
import dev.restoaffine.store.queue.Job;
import dev.restoaffine.store.records.Records;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Judges the merge queue's commits: the same check, and no comments. */
public final class MergeGroupJobs {
  private final Judge judge;
  private final Records records;

  public MergeGroupJobs(Judge judge, Records records) {
    this.judge = judge;
    this.records = records;
  }

  public void review(Repository github, Job.MergeGroup group) {
    records.mergeGroups().record(group);
    CheckKeeper checks = checks(github, group);
    CheckRuns.Open run = checks.begin(group.head());
    Commits.Compared compared = github.commits().compare(group.base(), group.head());
    Judge.Judgement judgement =
        judge.judge(
            github, changes(github, group, compared), group.baseBranch(), waivers(group, compared));
    checks.conclude(
        group.head(),
        run,
        judgement.review().verdict().conclusion(),
        CheckReport.of(judgement.review(), judgement.suggestions(), subject(group), List.of()));
  }

  public void giveUp(Repository github, Job.MergeGroup group, String reason) {
    Conclusion conclusion = Judge.whenUnfinished(github, group.baseBranch());
    CheckKeeper checks = checks(github, group);
    checks.conclude(
        group.head(),
        checks.begin(group.head()),
        conclusion,
        CheckReport.gaveUp(subject(group), reason, conclusion));
  }

  private static ChangeSet changes(
      Repository github, Job.MergeGroup group, Commits.Compared compared) {
    FileList listed = compared.changed();
    Optional<List<ChangedFile>> all =
        listed.whole()
            ? Optional.of(listed.files())
            : github
                .commits()
                .compareTrees(compared.mergeBase(), group.head(), renames(github, group, listed));
    return new ChangeSet(
        compared.mergeBase(), group.head(), all.orElse(listed.files()), all.isPresent());
  }

  private static Map<String, String> renames(
      Repository github, Job.MergeGroup group, FileList listed) {
    List<ChangedFile> known = new ArrayList<>(listed.files());
    if (group.pull() != 0) {
      known.addAll(github.pulls().files(github.pulls().get(group.pull())).files());
    }
    return known.stream()
        .filter(ChangedFile::isRenamed)
        .collect(
            Collectors.toMap(ChangedFile::path, ChangedFile::previousPath, (first, same) -> first));
  }

  /**
   * A group may hold the pull requests ahead of its own, known by their heads or by their groups'.
   */
  private List<Waiver> waivers(Job.MergeGroup group, Commits.Compared compared) {
    RepositoryRef repository = group.repository();
    Set<Integer> pulls = new TreeSet<>(Set.of(group.pull()));
    for (String commit : compared.commits()) {
      records
          .mergeGroups()
          .withHead(repository, commit)
          .ifPresent(ahead -> pulls.add(ahead.pull()));
      records.verdicts().onCommit(repository, commit).forEach(ahead -> pulls.add(ahead.pull()));
    }
    return pulls.stream().flatMap(pull -> records.waivers().of(repository, pull).stream()).toList();
  }

  private CheckKeeper checks(Repository github, Job.MergeGroup group) {
    return new CheckKeeper(github, records.openChecks(), "merge-group:" + group.head(), head -> {});
  }

  private static String subject(Job.MergeGroup group) {
    String what = group.pull() == 0 ? "Merge group" : "Merge group of #" + group.pull();
    return CheckReport.subject(what, group.head(), group.baseBranch());
  }
}

package dev.restoaffine.bot.jobs;

import dev.restoaffine.github.Comment;
import dev.restoaffine.github.Comments;
import dev.restoaffine.github.GitHubException;
import dev.restoaffine.report.github.CheckReport;
import dev.restoaffine.report.github.CommentText;
import dev.restoaffine.report.github.Marker;
import dev.restoaffine.review.Review;
import dev.restoaffine.review.comments.CommentPlan;
import dev.restoaffine.review.comments.OpenComment;
import dev.restoaffine.review.comments.Remark;
import dev.restoaffine.review.comments.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings a pull request's inline comments into line with a review. Without news it writes nothing.
 */
final class CommentKeeper {
  private static final Logger LOG = LoggerFactory.getLogger(CommentKeeper.class);

  private final Comments comments;
  private final int pull;
  private final Review review;
  private final Suggestions suggestions;

  CommentKeeper(Comments comments, int pull, Judge.Judgement judgement) {
    this.comments = comments;
    this.pull = pull;
    this.review = judgement.review();
    this.suggestions = judgement.suggestions();
  }

  /** Returns notes for the check run. Trouble with comments never costs the verdict. */
  List<String> update(boolean lastTry) {
    try {
      return CommentText.uncommented(review, carryOut());
    } catch (GitHubException.Refused | GitHubException.Unavailable e) {
      if (e instanceof GitHubException.Unavailable && !lastTry) {
        throw e;
      }
      LOG.warn("{}", e.getMessage());
      return List.of(CheckReport.commentsFailed(String.valueOf(e.getMessage())));
    }
  }

  private CommentPlan carryOut() {
    List<Comment> all = comments.inThreads(pull);
    CommentPlan plan = CommentPlan.of(review, open(all));
    plan.delete().forEach(comment -> comments.deleteInThread(comment.id()));
    Set<Long> fixed = plan.markFixed().stream().map(OpenComment::id).collect(Collectors.toSet());
    for (Comment comment : all) {
      if (fixed.contains(comment.id())) {
        comments.editInThread(comment.id(), CommentText.fixed(comment.body(), head()));
      }
    }
    if (!plan.post().isEmpty()) {
      post(plan);
    }
    return plan;
  }

  private static List<OpenComment> open(List<Comment> all) {
    Set<Long> discussed = all.stream().map(Comment::replyTo).collect(Collectors.toSet());
    List<OpenComment> open = new ArrayList<>();
    for (Comment comment : all) {
      Marker.findingIn(comment.firstLine())
          .map(
              finding ->
                  new OpenComment(
                      comment.id(), finding, comment.line(), discussed.contains(comment.id())))
          .ifPresent(open::add);
    }
    return open;
  }

  private void post(CommentPlan plan) {
    List<Comments.Inline> inline = plan.post().stream().map(this::inline).toList();
    try {
      comments.postReview(pull, head(), CommentText.review(review, plan), inline);
    } catch (GitHubException.Refused e) {
      if (e.status() != 422) {
        throw e;
      }
      // GitHub does not say which comment it objects to.
      LOG.warn("Posting the summary alone. {}", e.getMessage());
      String summary = CommentText.summaryAlone(review, plan);
      if (!Comments.anyStartsLike(summary, comments.reviews(pull))) {
        comments.postReview(pull, head(), summary, List.of());
      }
    }
  }

  private Comments.Inline inline(Remark remark) {
    return new Comments.Inline(
        remark.lead().path(),
        remark.anchor().orElseThrow(),
        CommentText.finding(remark, suggestions));
  }

  private String head() {
    return review.changes().head();
  }
}

package dev.restoaffine.standin;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;

/** The comments, reviews and check runs on a stand-in, as JSON that another one can take over. */
public final class Snapshot {
  record All(long lastId, List<Said> pulls, List<Run> checkRuns) {}

  record Said(List<Pull.Review> reviews, List<Note> threads, List<Note> conversation) {}

  record Note(long id, String author, String path, int line, long replyTo, String body) {}

  record Run(long id, String name, String head, String externalId, String conclusion) {}

  private Snapshot() {}

  public static String of(StandIn github) throws JsonProcessingException {
    All all =
        new All(
            github.nextId(),
            github.pulls.stream()
                .map(pull -> new Said(pull.reviews, notes(pull.threads), notes(pull.conversation)))
                .toList(),
            github.checkRuns.stream()
                .map(run -> new Run(run.id, run.name, run.head, run.externalId, run.conclusion))
                .toList());
    return Reply.JSON.writerWithDefaultPrettyPrinter().writeValueAsString(all) + "\n";
  }

  /** The same pull requests must be open already. */
  public static void restore(StandIn github, String json) throws JsonProcessingException {
    All all = Reply.JSON.readValue(json, All.class);
    github.ids.set(all.lastId());
    for (Pull pull : github.pulls) {
      Said said = all.pulls().get(pull.number - 1);
      pull.reviews.addAll(said.reviews());
      said.threads().forEach(note -> pull.threads.add(comment(note)));
      said.conversation().forEach(note -> pull.conversation.add(comment(note)));
    }
    for (Run stored : all.checkRuns()) {
      CheckRun run = new CheckRun(stored.id(), stored.name(), stored.head(), stored.externalId());
      run.conclusion = stored.conclusion();
      github.checkRuns.add(run);
    }
  }

  private static List<Note> notes(List<PostedComment> comments) {
    return comments.stream()
        .map(each -> new Note(each.id, each.author, each.path, each.line, each.replyTo, each.body))
        .toList();
  }

  private static PostedComment comment(Note note) {
    PostedComment comment = new PostedComment(note.id(), note.author(), note.body());
    comment.path = note.path();
    comment.line = note.line();
    comment.replyTo = note.replyTo();
    return comment;
  }
}

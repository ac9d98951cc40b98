package dev.restoaffine.github;

import dev.restoaffine.review.change.ChangedFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a repository's pull requests, and who may act on them. */
public final class PullRequests {
  /** GitHub lists no more of a pull request's files than this. */
  static final int MAX_LISTED_FILES = 3000;

  private final Api api;
  private final String url;

  PullRequests(Api api, String repositoryUrl) {
    this.api = api;
    this.url = repositoryUrl;
  }

  public PullRequest get(int number) {
    return PullRequest.of(api.send(Call.get("read the pull request", pullUrl(number))).json());
  }

  /**
   * The list takes no SHA, so it is of the given head only if that is still the head afterwards.
   */
  public FileList files(PullRequest pull) {

    List<Optional<ChangedFile>> entries =
        api.list(
            Call.get("list the changed files", pullUrl(pull.number()) + "/files?per_page=100"),
            FileList::entry);
    List<ChangedFile> files = entries.stream().flatMap(Optional::stream).toList();
    return new FileList(files, entries.size(), isWhole(entries.size(), pull));
  }

  /** The open pull requests whose head is the commit. GitHub may leave out those from forks. */
  public List<Integer> withHead(String sha) {
    Call call =
        Call.get(
            "list the commit's pull requests", url + "/commits/" + sha + "/pulls?per_page=100");
    return api.list(call, PullRequest::of).stream()
        .filter(pull -> pull.open() && pull.head().equals(sha))
        .map(PullRequest::number)
        .toList();
  }

  /** Asked of GitHub, since a comment's {@code author_association} hides private members. */
  public boolean mayWrite(String login) {
    String lookup = url + "/collaborators/" + Call.encode(login) + "/permission";
    return api.find(Call.get("look up a permission", lookup))
        .map(answer -> answer.json().get("permission").textOr(""))
        .filter(Set.of("admin", "maintain", "write")::contains)
        .isPresent();
  }

  private static boolean isWhole(int listed, PullRequest pull) {
    return pull.changedFiles() < 0 ? listed < MAX_LISTED_FILES : listed >= pull.changedFiles();
  }

  private String pullUrl(int number) {
    return url + "/pulls/" + number;
  }
}

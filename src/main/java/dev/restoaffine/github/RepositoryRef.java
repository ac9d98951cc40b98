package dev.restoaffine.github;

import java.util.regex.Pattern;

/**
 * Which repository, and through which installation we reach it.
 *
 * @param id stays the same when the repository is renamed
 * @param fullName {@code owner/name}
 */
public record RepositoryRef(long installation, long id, String fullName) {
  private static final Pattern FULL_NAME = Pattern.compile("[\\w-][\\w.-]*/(?!\\.\\.?$)[\\w.-]+");

  public static RepositoryRef of(Json delivery) {
    Json repository = delivery.get("repository");
    return new RepositoryRef(
        delivery.get("installation").get("id").number(),
        repository.get("id").number(),
        repository.get("full_name").text(FULL_NAME));
  }
}

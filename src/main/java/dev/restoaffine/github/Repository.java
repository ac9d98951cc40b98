package dev.restoaffine.github;

import dev.restoaffine.github.files.Commits;
import dev.restoaffine.github.files.GitHubBlobs;

/** Everything that we do in one repository. Forks' commits are read through it too, by SHA. */
public record Repository(
    RepositoryRef ref,
    PullRequests pulls,
    Commits commits,
    GitHubBlobs blobs,
    Comments comments,
    CheckRuns checks) {}

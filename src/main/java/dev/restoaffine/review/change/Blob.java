package dev.restoaffine.review.change;

import dev.restoaffine.source.Content;

/** The content of a file, and Git's id for it. */
public record Blob(String id, Content content) {}

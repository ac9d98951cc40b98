package dev.restoaffine.queue;

import java.sql.SQLException;

/** The database could not do what was asked. */
public final class StorageException extends RuntimeException {
  StorageException(String message) {
    super(message);
  }

  StorageException(Exception cause) {
    super(firstLine(cause), cause);
  }

  /** The innermost cause is the one that names the trouble. */
  private static String firstLine(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null
        && !(cause instanceof SQLException known && known.getSQLState() != null)) {
      cause = cause.getCause();
    }
    return String.valueOf(cause.getMessage()).strip().lines().findFirst().orElse("");
  }
}

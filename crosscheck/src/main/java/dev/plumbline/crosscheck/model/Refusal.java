package dev.plumbline.crosscheck.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/**
 * Bad input or usage. The message is the one line that the user sees, so it names the cause and,
 * where there is one, the cure. The command line exits with 2.
 */
public class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A refusal with this message. */
  public Refusal(String message) {
    super(message);
  }

  /** A refusal with this message, which arose from another exception. */
  public Refusal(String message, Throwable cause) {
    super(message, cause);
  }

  /** The refusal for a file that could not be read or written: the subject, and then why. */
  public static Refusal of(Object subject, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return new Refusal(subject + ": no such file", failure);
    }
    boolean denied = failure instanceof AccessDeniedException;
    return new Refusal(
        subject + ": " + (denied ? "permission denied" : failure.getMessage()), failure);
  }

  /** Refuses a flag whose value is below 1. */
  public static void requirePositive(String flag, long value) {
    if (value < 1) {
      throw new Refusal(flag + " must be at least 1, not " + value);
    }
  }
}

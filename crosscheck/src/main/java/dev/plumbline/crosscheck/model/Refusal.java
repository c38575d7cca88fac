package dev.plumbline.crosscheck.model;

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

  /** Refuses a flag whose value is below 1. */
  public static void requirePositive(String flag, long value) {
    if (value < 1) {
      throw new Refusal(flag + " must be at least 1, not " + value);
    }
  }
}

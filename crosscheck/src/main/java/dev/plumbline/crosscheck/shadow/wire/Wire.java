package dev.plumbline.crosscheck.shadow.wire;

/**
 * The numbers that both ends of the socket agree on. All is in the machine's byte order.
 *
 * <p>A message is a {@link Step}'s code and a detail, as shorts; a site and two operands, as ints;
 * and the machine's result, as the sum of two doubles. A reply is such a sum, and a third double
 * that is {@link #SETTLED}, {@link #NEXT_VALUE} or 0. The engine starts a run with an empty reply.
 */
public final class Wire {
  public static final int MESSAGE_BYTES = 32;
  public static final int REPLY_BYTES = 24;

  /** The limit on a run. An index below it fits the payload of a float's NaN. */
  public static final int MOST_STEPS = 1_000_000;

  /**
   * From this size on, a whole number is more than a count of corners or a parser's base, and is
   * reported.
   */
  public static final int LARGE = 20;

  /** An integer factor of this size may make a comparison a relative tolerance. */
  public static final int LARGE_FACTOR = 100;

  /** A site tells of its integers only so many times. */
  public static final int MOST_NOTES = 64;

  /** Calls that are deeper than this count as their caller. */
  public static final int DEEPEST = 250;

  /** The upper half of a double that is a handle. The lower half is the index of its value. */
  public static final int DOUBLE_TAG = 0x7FFC5AD0;

  /** A float's quiet NaN, to which a handle adds its index. */
  public static final int FLOAT_TAG = 0x7FC00000;

  /** The outcomes of a comparison. Its detail has those that make it true, as LLVM numbers them. */
  public static final int EQUAL = 1;

  public static final int GREATER = 2;
  public static final int LESS = 4;
  public static final int UNORDERED = 8;
  public static final int ORDERS = 15;

  /** In a detail: the value is a float. */
  public static final int FLOAT = 16;

  /** In a detail: the program waits for a reply. */
  public static final int ASKS = 32;

  /** In a detail: the program can go on with an integer of any size, by its handle. */
  public static final int UNBOUNDED = 64;

  /** In a reply: the site need not ask again. */
  public static final int SETTLED = 1;

  /** In a reply: the outcome is too large for any integer type, and has become the next value. */
  public static final int NEXT_VALUE = 2;

  private Wire() {}
}

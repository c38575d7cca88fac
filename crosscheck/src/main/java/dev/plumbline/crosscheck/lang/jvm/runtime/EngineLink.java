package dev.plumbline.crosscheck.lang.jvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.crosscheck.shadow.wire.Wire;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One run's end of the socket, with the machine's value behind each handle. All threads share it.
 */
public final class EngineLink {
  private static volatile @Nullable EngineLink current;

  private final SocketChannel channel;
  private final ByteBuffer out = ByteBuffer.allocateDirect(1 << 16).order(ByteOrder.nativeOrder());
  private final ByteBuffer in =
      ByteBuffer.allocate(Wire.REPLY_BYTES).order(ByteOrder.nativeOrder());
  private final Map<Long, Integer> sites = new HashMap<>();
  private final Map<Long, Integer> constants = new HashMap<>();
  private final Map<Integer, Integer> notes = new HashMap<>();
  private final BitSet settled = new BitSet();
  private double[] machine = new double[1 << 10];
  private int count = 1;

  private EngineLink(SocketChannel channel) {
    this.channel = channel;
  }

  /** Waits for the engine to start a run. */
  public static void begin(SocketChannel channel) throws IOException {
    EngineLink link = new EngineLink(channel);
    link.receive();
    current = link;
  }

  /** Ends the run that is under way. */
  public static void end() throws IOException {
    EngineLink link = Objects.requireNonNull(current);
    current = null;
    synchronized (link) {
      link.flush();
      link.channel.close();
    }
  }

  /** Without its engine, a run cannot go on. */
  private static Error abandon(IOException cause) {
    if (current != null) {
      Runtime.getRuntime().halt(1);
    }
    return new AssertionError("the program has ended", cause);
  }

  /** Null between runs, when numbers stand for themselves. */
  static @Nullable EngineLink current() {
    return current;
  }

  static int index(double number) {
    long bits = Double.doubleToRawLongBits(number);
    return bits >>> Integer.SIZE == Wire.DOUBLE_TAG ? (int) bits : 0;
  }

  /** A float's handle is carried as a double's. */
  static double widened(float number) {
    int index = Float.floatToRawIntBits(number) - Wire.FLOAT_TAG;
    return index > 0 && index < Wire.MOST_STEPS ? handle(index) : number;
  }

  static float narrowed(double number) {
    return index(number) == 0
        ? (float) number
        : Float.intBitsToFloat(Wire.FLOAT_TAG + index(number));
  }

  private static double handle(int index) {
    return Double.longBitsToDouble((long) Wire.DOUBLE_TAG << Integer.SIZE | index);
  }

  /** The machine's value of a number or a handle. */
  static double value(double number) {
    EngineLink link = index(number) == 0 ? null : current;
    return link == null ? number : link.machine(index(number));
  }

  private synchronized double machine(int index) {
    return index < count ? machine[index] : Double.NaN;
  }

  /** The handle of a step's result. */
  synchronized double make(Step step, double a, double b, double result) {
    int first = operand(a);
    int second = operand(b);
    send(step, 0, site(), first, second, result, 0);
    return handle(store(result));
  }

  /** The handle of a number that stands for itself. */
  synchronized double leaf(Step step, double number) {
    send(step, 0, 0, 0, 0, number, 0);
    return handle(store(number));
  }

  /** Tells of something that makes no value, unless its site has done so often. */
  static void note(Step step, double high, double low) {
    EngineLink link = current;
    if (link != null) {
      synchronized (link) {
        int site = link.site();
        int told = link.notes.getOrDefault(site, 0);
        if (told < Wire.MOST_NOTES) {
          link.notes.put(site, told + 1);
          link.send(step, 0, site, 0, 0, high, low);
        }
      }
    }
  }

  synchronized double constant(double literal, boolean isFloat) {
    Integer known = constants.get(Double.doubleToRawLongBits(literal));
    if (known == null) {
      send(Step.CONSTANT, Wire.ASKS, site(), 0, 0, literal, 0);
      double value = ask();
      known = store(isFloat ? (float) value : value);
      constants.put(Double.doubleToRawLongBits(literal), known);
    }
    return handle(known);
  }

  /** The outcome to go on with, where the machine's own is given. */
  synchronized double decide(Step step, int detail, double a, double b, double outcome) {
    int first = operand(a);
    int second = operand(b);
    int site = site();
    boolean asks = !settled.get(site);
    send(step, detail | (asks ? Wire.ASKS : 0), site, first, second, outcome, 0);
    if (!asks) {
      return outcome;
    }
    double taken = ask();
    settled.set(site, in.getDouble(2 * Double.BYTES) == Wire.SETTLED);
    return taken;
  }

  synchronized void hand(Step step, double number) {
    int index = operand(number);
    send(step, 0, site(), index, 0, 0, 0);
  }

  /** The value with index 0 is 0. */
  private int operand(double number) {
    return index(number) != 0 || Double.doubleToRawLongBits(number) == 0
        ? index(number)
        : index(leaf(Step.PLAIN, number));
  }

  private int store(double value) {
    machine = count < machine.length ? machine : Arrays.copyOf(machine, 2 * count);
    machine[count] = value;
    return count++;
  }

  private int site() {
    CallStack stack = CallStack.own();
    int site = 0;
    for (int i = 0; i < stack.depth; i++) {
      int place = stack.places[i];
      long key = ((long) site << Integer.SIZE | place) * 0x9E3779B97F4A7C15L;
      Integer known = sites.get(key);
      if (known == null) {
        known = sites.size() + 1;
        sites.put(key, known);
        byte[] file = CallStack.file(place).getBytes(UTF_8);
        send(Step.SITE, file.length, known, site, CallStack.line(place), 0, 0);
        out.put(file);
      }
      site = known;
    }
    return site;
  }

  private void send(
      Step step, int detail, int site, int first, int second, double high, double low) {
    try {
      if (out.position() > out.capacity() / 2) {
        flush();
      }
    } catch (IOException e) {
      throw abandon(e);
    }
    out.putShort((short) step.code())
        .putShort((short) detail)
        .putInt(site)
        .putInt(first)
        .putInt(second)
        .putDouble(high)
        .putDouble(low);
  }

  private double ask() {
    try {
      flush();
      receive();
      return in.getDouble(0);
    } catch (IOException e) {
      throw abandon(e);
    }
  }

  private void flush() throws IOException {
    try {
      for (out.flip(); out.hasRemaining(); ) {
        channel.write(out);
      }
    } finally {
      out.clear();
    }
  }

  private void receive() throws IOException {
    for (in.clear(); in.hasRemaining(); ) {
      if (channel.read(in) < 0) {
        throw new EOFException("the engine has left");
      }
    }
  }
}

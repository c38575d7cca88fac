package dev.plumbline.crosscheck.shadow;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.model.WorkerPool;
import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.crosscheck.shadow.wire.Wire;
import dev.plumbline.crosscheck.solver.Interruption;
import dev.plumbline.crosscheck.solver.command.CommandResult;
import dev.plumbline.crosscheck.solver.command.ScratchFolder;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/**
 * A socket in a private folder, at which each run of a program connects to its engine. The
 * program's own streams stay its own.
 */
public final class EngineSocket {
  private static final int BUFFER = 1 << 16;

  private EngineSocket() {}

  /**
   * Follows one run.
   *
   * @param program runs it to its end, given the socket's address; empty if its host died
   * @param timeout for the engine to catch up with it
   * @throws ShadowLimit if it cannot be followed, or not in time
   */
  public static ShadowRun run(
      ShadowEngine engine, Function<Path, Optional<CommandResult>> program, Duration timeout) {
    try (ScratchFolder folder = new ScratchFolder();
        ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      UnixDomainSocketAddress address = UnixDomainSocketAddress.of(folder.path().resolve("socket"));
      server.bind(address);
      FutureTask<ShadowEngine> following = new FutureTask<>(() -> follow(server, engine));
      Thread thread = new Thread(following, "plumbline-shadow");
      thread.setDaemon(true);
      thread.start();
      try {
        Optional<CommandResult> result = program.apply(address.getPath());
        if (result.filter(CommandResult::isLate).isPresent()) {
          throw new ShadowLimit(ShadowLimit.LATE);
        }
        SocketChannel.open(address).close(); // In case the program never connected.
        return await(following, timeout)
            .finish(
                result.orElseThrow(
                    () -> new ShadowLimit("the process that ran it under the shadow ended")));
      } finally {
        following.cancel(true);
      }
    } catch (IOException e) {
      throw new ShadowLimit("there is no socket for the shadow: " + e.getMessage(), e);
    }
  }

  private static ShadowEngine await(Future<ShadowEngine> following, Duration time) {
    try {
      return following.get(time.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      throw Interruption.of(e);
    } catch (TimeoutException e) {
      throw new ShadowLimit(ShadowLimit.LATE, e);
    } catch (ExecutionException e) {
      throw WorkerPool.causeOf(e);
    }
  }

  private static ShadowEngine follow(ServerSocketChannel server, ShadowEngine engine) {
    ByteBuffer bytes = ByteBuffer.allocate(Wire.MESSAGE_BYTES).order(ByteOrder.nativeOrder());
    Step[] steps = Step.values();
    try (SocketChannel channel = server.accept()) {
      InputStream in = new BufferedInputStream(Channels.newInputStream(channel), BUFFER);
      send(new ShadowEngine.Reply(0, 0, 0), channel);
      while (in.readNBytes(bytes.clear().array(), 0, Wire.MESSAGE_BYTES) == Wire.MESSAGE_BYTES
          && !Thread.interrupted()) {
        ShadowEngine.Message message =
            new ShadowEngine.Message(
                steps[bytes.getShort()],
                bytes.getShort(),
                bytes.getInt(),
                bytes.getInt(),
                bytes.getInt(),
                bytes.getDouble(),
                bytes.getDouble());
        if (message.step() == Step.SITE) {
          engine.define(
              message.site(),
              message.first(),
              new Site.Frame(new String(in.readNBytes(message.detail()), UTF_8), message.second()));
        } else {
          ShadowEngine.Reply reply = engine.take(message);
          if ((message.detail() & Wire.ASKS) != 0) {
            send(reply, channel);
          }
        }
      }
    } catch (IOException e) {
      // The program has died, and is judged by what it left.
    } catch (IndexOutOfBoundsException e) {
      throw new ShadowLimit("it overwrote the memory of its shadows", e);
    }
    return engine;
  }

  private static void send(ShadowEngine.Reply reply, SocketChannel channel) throws IOException {
    channel.write(
        ByteBuffer.allocate(Wire.REPLY_BYTES)
            .order(ByteOrder.nativeOrder())
            .putDouble(reply.high())
            .putDouble(reply.low())
            .putDouble(reply.remark())
            .flip());
  }
}

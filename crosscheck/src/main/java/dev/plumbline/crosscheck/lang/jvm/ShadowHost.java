package dev.plumbline.crosscheck.lang.jvm;

import dev.plumbline.crosscheck.lang.jvm.runtime.EngineLink;
import dev.plumbline.crosscheck.lang.jvm.runtime.ShadowCalls;
import dev.plumbline.crosscheck.lang.jvm.runtime.ShadowIntegers;
import dev.plumbline.crosscheck.lang.jvm.runtime.ShadowMath;
import dev.plumbline.crosscheck.solver.command.ProgramServer;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/**
 * The child process in which a program runs under the shadow. An explanation takes dozens of runs.
 */
public final class ShadowHost implements ProgramHost.Session {
  /** The exit code of a run that met a class which could not be rewritten. Its errors say which. */
  static final int UNFOLLOWED = -1;

  private static final ClassRewriter REWRITER = new ClassRewriter();

  private final URL[] classPath;

  private ShadowHost(URL[] classPath) {
    this.classPath = classPath;
  }

  /**
   * Rewrites what is loaded already. A class that is first loaded while another is rewritten
   * escapes, so one is rewritten first for practice.
   */
  public static void premain(@Nullable String options, Instrumentation agent)
      throws IOException, UnmodifiableClassException {
    try (InputStream in =
        Objects.requireNonNull(Double.class.getResourceAsStream("Double.class"))) {
      ClassRewriter.rewrite(in.readAllBytes());
    }
    ProcessRewriter.rewrite(new MethodNode());
    ShadowIntegers.toDouble(Long.MAX_VALUE);
    ShadowCalls.compare(ShadowCalls.unwrap(ShadowMath.abs(1.0), 0), 0, 0, 0);
    agent.addTransformer(REWRITER, true);
    List<Class<?>> loaded = new ArrayList<>();
    for (Class<?> type : agent.getAllLoadedClasses()) {
      if (JdkCalls.isPlumbing(type.getName().replace('.', '/')) && agent.isModifiableClass(type)) {
        loaded.add(type);
      }
    }
    agent.retransformClasses(loaded.toArray(new Class<?>[0]));
  }

  /** Takes the class path, the main class and its arguments. */
  public static void main(String[] args) throws IOException, InterruptedException {
    ProgramHost.serve(
        new ShadowHost(ProgramHost.urls(args[0])), List.of(args).subList(1, args.length));
  }

  /** The request is the address of the engine. */
  @Override
  public URLClassLoader begin(String request) throws IOException {
    EngineLink.begin(SocketChannel.open(UnixDomainSocketAddress.of(request)));
    return new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader());
  }

  @Override
  public int end(int code) throws IOException {
    EngineLink.end();
    if (REWRITER.failure().isEmpty()) {
      return code;
    }
    Files.writeString(ProgramHost.file(ProgramServer.ERRORS), REWRITER.failure());
    return UNFOLLOWED;
  }
}

package dev.plumbline.crosscheck.lang.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.lang.jvm.runtime.ProcessCalls;
import dev.plumbline.crosscheck.solver.command.ProgramServer;
import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.stream.Stream;

/**
 * Runs a program's {@code main} again and again in one JVM, as a {@link ProgramServer}. Each run
 * gets its own class loader, and so fresh static fields, and its own standard streams.
 */
final class ProgramHost {
  /** How long the threads of a run may take to end, once the program has. */
  private static final int LINGER_MILLIS = 100;

  /** What surrounds one run. */
  interface Session {
    /** Returns the loader for the program's classes. It gets the line that asked for the run. */
    URLClassLoader begin(String request) throws IOException;

    /** Takes the exit code, and returns the one to report. */
    int end(int code) throws IOException;
  }

  private ProgramHost() {}

  static Path file(String name) {
    return Path.of(Objects.requireNonNull(System.getenv(ProgramServer.FOLDER)), name);
  }

  static URL[] urls(String classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return urls.toArray(new URL[0]);
  }

  /** Serves until its requests end. The words are the main class and its arguments. */
  static void serve(Session session, List<String> words) throws IOException, InterruptedException {
    Locale locale = Locale.getDefault();
    ProgramThreads threads = new ProgramThreads();
    try (BufferedReader requests =
            new BufferedReader(new InputStreamReader(new FileInputStream("/dev/fd/3"), UTF_8));
        OutputStream replies = new FileOutputStream("/dev/fd/4")) {
      for (String line = requests.readLine(); line != null; line = requests.readLine()) {
        Locale.setDefault(locale);
        try (URLClassLoader loader = session.begin(line)) {
          ProcessCalls process =
              new ProcessCalls(
                  file(ProgramServer.INPUT),
                  file(ProgramServer.OUTPUT),
                  file(ProgramServer.ERRORS));
          int code = threads.run(loader, words, process);
          process.runHooks();
          code = session.end(code);
          process.end();
          boolean clean = threads.haveEnded();
          replies.write((code + (clean ? "" : ProgramServer.LAST) + "\n").getBytes(UTF_8));
        }
      }
    }
    Runtime.getRuntime().halt(0);
  }

  /** The threads of the program, which ends as a JVM does: by an exit, or with the last of them. */
  private static final class ProgramThreads extends ThreadGroup {
    private volatile int code;

    ProgramThreads() {
      super("program");
    }

    int run(ClassLoader loader, List<String> words, ProcessCalls process)
        throws InterruptedException {
      code = 0;
      String[] arguments = words.subList(1, words.size()).toArray(new String[0]);
      Thread main = new Thread(this, () -> runMain(loader, words.get(0), arguments), "main");
      main.setContextClassLoader(loader);
      main.start();
      for (boolean running = true; running && process.exitCode().isEmpty(); ) {
        running = false;
        for (Thread thread : alive()) {
          if (!thread.isDaemon()) {
            thread.join(1);
            running = true;
          }
        }
      }
      return process.exitCode().orElse(code);
    }

    private List<Thread> alive() {
      Thread[] all = new Thread[activeCount() + 1];
      return Arrays.asList(all).subList(0, enumerate(all));
    }

    /** Whether none is left that could disturb the next run. Those of a pool only wait for work. */
    boolean haveEnded() throws InterruptedException {
      for (Thread thread : alive()) {
        if (!(thread instanceof ForkJoinWorkerThread)) {
          thread.join(LINGER_MILLIS);
          if (thread.isAlive()) {
            return false;
          }
        }
      }
      return true;
    }

    private void runMain(ClassLoader loader, String mainClass, String[] arguments) {
      try {
        // From Java 25 on, main need not be static, and need take no arguments.
        Class<?> type = loader.loadClass(mainClass);
        Method main =
            Stream.of(type.getDeclaredMethods())
                .filter(
                    each ->
                        each.getName().equals("main")
                            && (each.getParameterCount() == 0
                                || List.of(each.getParameterTypes())
                                    .equals(List.of(String[].class))))
                .max(Comparator.comparingInt(Method::getParameterCount))
                .orElseThrow();
        main.setAccessible(true);
        main.invoke(
            Modifier.isStatic(main.getModifiers()) ? null : instance(type),
            main.getParameterCount() == 0 ? new Object[0] : new Object[] {arguments});
      } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
        code = 1;
        uncaughtException(
            Thread.currentThread(),
            e instanceof InvocationTargetException
                ? Objects.requireNonNullElse(e.getCause(), e)
                : e);
      }
    }

    private static Object instance(Class<?> type) throws ReflectiveOperationException {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    }
  }
}

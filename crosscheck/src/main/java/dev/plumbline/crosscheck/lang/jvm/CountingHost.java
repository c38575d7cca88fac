package dev.plumbline.crosscheck.lang.jvm;

import dev.plumbline.crosscheck.lang.jvm.runtime.EdgeCounts;
import dev.plumbline.crosscheck.solver.command.ProgramServer;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.util.List;

/** The child process in which a program runs with its {@link CountedClasses}. */
public final class CountingHost {
  private CountingHost() {}

  /**
   * Takes the number of edges, the class path that each run loads again, the one that stays, the
   * main class and its arguments.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    int[] counts = new int[Integer.parseInt(args[0])];
    URL[] program = ProgramHost.urls(args[1]);
    try (URLClassLoader library =
            new URLClassLoader(ProgramHost.urls(args[2]), ClassLoader.getPlatformClassLoader());
        RandomAccessFile file =
            new RandomAccessFile(ProgramHost.file(ProgramServer.COUNTS).toFile(), "rw")) {
      IntBuffer shared =
          file.getChannel()
              .map(FileChannel.MapMode.READ_WRITE, 0, file.length())
              .order(ByteOrder.nativeOrder())
              .asIntBuffer();
      ProgramHost.serve(
          new ProgramHost.Session() {
            @Override
            public URLClassLoader begin(String request) {
              EdgeCounts.begin(counts);
              String[] numbers = (request.isEmpty() ? "0 0" : request).split(" ", -1);
              EdgeCounts.reverse(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
              return new URLClassLoader(program, library);
            }

            @Override
            public int end(int code) {
              shared.put(0, counts);
              return code;
            }
          },
          List.of(args).subList(3, args.length));
    }
  }
}

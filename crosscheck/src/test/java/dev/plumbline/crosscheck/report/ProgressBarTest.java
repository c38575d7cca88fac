package dev.plumbline.crosscheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressBarTest {
  private final CompletableFuture<String> firstDrawn = new CompletableFuture<>();
  private final StringWriter err =
      new StringWriter() {
        @Override
        public void flush() {
          firstDrawn.complete(toString());
        }
      };

  private static Console console(StringWriter err, boolean terminal) {
    return new Console(
        InputStream.nullInputStream(),
        new PrintWriter(new StringWriter()),
        new PrintWriter(err),
        terminal);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void workThatTellsNoShareIsShownUntilItEnds() {
    String seen = ProgressBar.during(console(err, true), "reading", firstDrawn::join);
    assertThat(seen).matches("\\[-*#-*] \\d+ s reading\r");
    assertThat(err.toString()).matches("(?s).*reading *\r +\r");
  }

  /** The pipe's bar is the older, so it would have been drawn by the time that the other is. */
  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aPipeGetsNothing() {
    StringWriter log = new StringWriter();
    try (ProgressBar piped = ProgressBar.ticking(console(log, false), "reading")) {
      ProgressBar.during(console(err, true), "checking", firstDrawn::join);
      piped.show(0.5, "half");
    }
    assertThat(log.toString()).isEmpty();
  }
}

package dev.plumbline.crosscheck.explain.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plumbline.crosscheck.cli.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page for each cause in headless Chromium, wide and narrow. */
class BrowserTest {
  /** Looks at each framed page as a reader would, and writes down a line for it. */
  private static final String INSPECTION =
      """
      <pre id="seen"></pre>
      <script>
      addEventListener('load', () => {
        for (const frame of document.querySelectorAll('iframe')) {
          const page = frame.contentDocument;
          const isShown = selector => page.querySelector(selector).getBoundingClientRect().width > 0;
          const before = isShown('.trapezoid');
          page.querySelector('label').click();
          const drawings = [...page.querySelectorAll('figure > svg')].map(s => s.getBoundingClientRect());
          document.getElementById('seen').append([
            frame.width,
            page.querySelector('.tag').textContent,
            'leads:' + page.body.innerText.startsWith(page.querySelector('h1').textContent),
            'fits:' + (page.documentElement.scrollWidth <= page.documentElement.clientWidth),
            'drawings:' + drawings.filter(box => box.width > 250 && box.height > 200).length,
            'columns:' + new Set(drawings.map(box => box.left)).size,
            'stripes:' + before + ',' + isShown('.trapezoid'),
            'fetched:' + frame.contentWindow.performance.getEntriesByType('resource').length,
          ].join(' ') + '\\n');
        }
      });
      </script>
      """;

  @TempDir Path folder;

  @Test
  void thePageWorksAtBothWidths() throws Exception {
    Optional<Path> browser = browser();
    if (browser.isEmpty()) {
      System.err.println("BrowserTest is skipped: there is no Chromium on the PATH");
    }
    assumeTrue(browser.isPresent(), "there is no Chromium on the PATH");
    Markup frames = new Markup();
    List<String> expected = new ArrayList<>();
    for (String row :
        List.of(
            "none double union three-triangles.txt 3",
            "input-rounding double-clip perimeter decimal-wall.txt 3",
            "decision double union sevenfold-area.txt 4",
            "arithmetic double union far-from-origin.txt 4")) {
      String[] words = row.split(" ");
      Path page = folder.resolve(words[0] + ".html");
      Run.of(
          "explain", "--solver", words[1], "--op", words[2], "--html", page, Run.example(words[3]));
      for (int width : List.of(1200, 360)) {
        frames.element(
            "iframe", "", "width", width, "height", 800, "srcdoc", Files.readString(page));
        expected.add(
            "%s %s leads:true fits:true drawings:%s columns:%s stripes:false,true fetched:0"
                .formatted(width, words[0], words[4], width > 360 ? 2 : 1));
      }
    }
    Path host =
        Files.writeString(folder.resolve("host.html"), "<!DOCTYPE html>" + frames + INSPECTION);
    String dom = render(browser.get(), host);
    int start = dom.indexOf("<pre id=\"seen\">") + "<pre id=\"seen\">".length();
    assertThat(dom.substring(start, dom.indexOf("</pre>", start)).lines())
        .containsExactlyElementsOf(expected);
  }

  private String render(Path browser, Path page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium does not start as root without it.
    }
    command.add(page.toUri().toString());
    Path dom = folder.resolve("dom.html");
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
    return Files.readString(dom);
  }

  private static Optional<Path> browser() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(
            place -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(place, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}

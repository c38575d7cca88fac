package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.fuzz.store.FindingFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a kill or a full disk leaves in a folder of findings. */
class LostNoteTest {
  private static final String CASE = "2\n0 0 4 0 0 4\n1 1 5 1 1 5\n";

  @TempDir private Path folder;

  private Run fuzz() {
    return Run.of("fuzz", "--solver", "double-sweep", "--cases", 300, "--seed", 1, "--out", folder);
  }

  @Test
  void aFindingWithoutItsNoteIsJudgedOnlyByAnOperationThatIsGiven() throws IOException {
    Files.writeString(folder.resolve("wrong-0123456789.txt"), CASE);
    Run unasked = Run.of("check", folder);
    assertThat(unasked.exit()).isEqualTo(2);
    assertThat(unasked.err()).contains("has lost its note", "--op");
    Run asked = Run.of("check", "--op", "xor", folder);
    assertThat(asked.exit()).isZero();
    assertThat(asked.err()).contains("has no note");
  }

  @Test
  void aPlainFileGetsAWordOnlyAmongFindings() throws IOException {
    Files.writeString(folder.resolve("mine.txt"), CASE);
    assertThat(Run.of("check", folder)).extracting(Run::exit, Run::err).containsExactly(0, "");
    Files.createDirectory(folder.resolve("notes"));
    assertThat(Run.of("check", folder).err()).contains("mine.txt: has no note");
  }

  @Test
  void noCaseIsSavedIfItsNoteCannotBe() throws IOException {
    Files.writeString(folder.resolve("notes"), "");
    assertThat(fuzz().out()).contains("not saved");
    assertThat(new FindingFolder(folder).cases()).isEmpty();
  }

  @Test
  void theNextRunRemovesDraftsAndNothingElse() throws IOException {
    Path notes = Files.createDirectories(folder.resolve("originals/notes"));
    Path draft = Files.writeString(notes.resolve("." + UUID.randomUUID() + ".tmp"), "{");
    Path own = Files.writeString(folder.resolve(".mine.tmp"), "");
    fuzz();
    assertThat(draft).doesNotExist();
    assertThat(own).exists();
  }
}

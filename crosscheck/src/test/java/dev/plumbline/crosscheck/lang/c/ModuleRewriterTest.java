package dev.plumbline.crosscheck.lang.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plumbline.crosscheck.lang.Programs;
import dev.plumbline.crosscheck.lang.Sources;
import dev.plumbline.crosscheck.lang.SystemCompiler;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.Experiment;
import dev.plumbline.crosscheck.shadow.ShadowRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rewriter for C and C++, on the text of each clang, and on that for other machines. */
class ModuleRewriterTest {
  private static final String BARE =
      """
      double hypot(double, double);
      long double hypotl(long double, long double);
      double area(long long whole, double x) { return hypot(x, 1e-9) < whole ? hypotl(x, x) : x * x + 3; }
      """;

  @TempDir private Path folder;

  private static SystemCompiler clang(String name) {
    Optional<SystemCompiler> found = SystemCompiler.find(List.of(name));
    assumeTrue(found.isPresent(), "no " + name);
    return found.get();
  }

  @ParameterizedTest
  @CsvSource({
    "clang, x86_64-linux-gnu, call x86_fp80 @pl_hypotl(",
    "clang-19, x86_64-linux-gnu, call x86_fp80 @pl_hypotl(",
    "clang, arm64-apple-macos, call double @pl_hypot(",
    "clang-19, arm64-apple-macos, call double @pl_hypot(",
    "clang, aarch64-linux-gnu, call void @pl_unfollowed("
  })
  void noFloatingPointInstructionIsLeft(String name, String target, String forLongDouble)
      throws IOException {
    Path source = Files.writeString(folder.resolve("a.c"), BARE);
    List<String> flags = List.of("--target=" + target, "-ffp-contract=off", "-gline-tables-only");
    String text =
        clang(name)
            .run(source, List.of(flags, List.of("-S", "-emit-llvm", "-o", "-", source.toString())));
    LlvmModule module = new LlvmModule(text.lines().toList());
    ProgramRewriter program = new ProgramRewriter(List.of(module));
    Path rewritten =
        Files.write(folder.resolve("a.ll"), new ModuleRewriter(module, program).rewrite().lines());
    assertThat(Files.readString(rewritten))
        .contains(
            forLongDouble,
            "call double @pl_hypot(",
            "call double @pl_from_integer(",
            "call i32 @pl_compare(")
        .doesNotContainPattern("= f(add|mul|cmp) |1\\.000000e-09|call double @pl_hypotl");
    assertThat(program.literals().rows())
        .singleElement()
        .asString()
        .contains(Double.toHexString(1e-9));
    clang(name)
        .run(
            source,
            List.of(
                flags,
                List.of("-c", "-o", folder.resolve("a.o").toString(), rewritten.toString())));
  }

  private ShadowRun run(String name, String flags, String text) throws IOException {
    SystemCompiler clang = clang(name);
    NativeProgram program =
        (NativeProgram)
            new CLanguage()
                .build(
                    new Sources(
                        List.of(Files.writeString(folder.resolve("a.cpp"), text)), flags, ""));
    return NativeShadow.of(
            program, Clang.emit(program, List.of(clang)), Operation.UNION, Programs.AMPLE)
        .run("1e16", Experiment.overruling(site -> true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"clang", "clang-19"})
  void threadsEarlyGlobalsAndWhatOnlyGccTakesAreFollowed(String name) throws IOException {
    ShadowRun run =
        run(
            name,
            "",
            """
            #include <math.h>
            #include <pthread.h>
            #include <stdio.h>
            constexpr double PI = acos(-1.0),
                TURN = 2 * PI;
            struct Angle { static constexpr double RIGHT = asin(1.0); };
            double early, large, connect[2];
            __attribute__((constructor(101))) void first() { early = hypot(0.75, 1.0); }
            void* add(void* sum) { for (int i = 0; i < 500; i++) *(double*)sum += large + early - large; return 0; }
            int main() {
              constexpr double ONE = fabs(cos(0.0));
              scanf("%lf", &large);
              pthread_t other;
              pthread_create(&other, 0, add, connect);
              add(connect + 1);
              pthread_join(other, 0);
              printf("%.17g", (connect[0] + connect[1]) * (TURN / PI) * (Angle::RIGHT > ONE));
            }
            """);
    assertThat(List.of(run.printed().text(), run.onShadows().text()))
        .containsExactly("4000", "2500");
    assertThat(run.errorSources().named().get(0).site().frames().get(0).line()).isEqualTo(9);
  }

  /** That is how Apple silicon has it. Only the shadow is run, since this C library does not. */
  @Test
  void aLongDoubleMayBeADouble() throws IOException {
    assumeTrue(System.getProperty("os.arch").equals("amd64"), "the flag is for x86");
    ShadowRun run =
        run(
            "clang",
            "-mlong-double-64",
            """
            #include <math.h>
            #include <stdio.h>
            int main() { double x; scanf("%lf", &x); long double y = x; printf("%g", (double)(y + hypotl(3, y / y * 4) - y)); }
            """);
    assertThat(List.of(run.printed().text(), run.onShadows().text())).containsExactly("4", "5");
  }
}

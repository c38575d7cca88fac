package dev.plumbline.crosscheck.lang.jvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plumbline.crosscheck.lang.Build;
import dev.plumbline.crosscheck.lang.BuildCache;
import dev.plumbline.crosscheck.lang.Programs;
import dev.plumbline.crosscheck.lang.Sources;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.Experiment;
import dev.plumbline.crosscheck.shadow.ShadowProgram;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The rewriter for bytecode: what it leaves in a class, and what a program then does. */
class ClassRewriterTest {
  @TempDir private Path folder;

  static final class Sample {
    static double of(double x, float y, long whole, BigDecimal decimal) {
      try {
        return x < 1e-9 ? Math.hypot(x, -y) * (whole / 3) : decimal.doubleValue() + Math.exp(x);
      } finally {
        System.exit((int) x);
      }
    }
  }

  @Test
  void noFloatingPointInstructionIsLeft() {
    ClassNode type = new ClassNode();
    new ClassReader(
            ClassRewriter.rewrite(
                BuildCache.resource(Sample.class, "ClassRewriterTest$Sample.class")))
        .accept(type, 0);
    List<AbstractInsnNode> steps =
        type.methods.stream().flatMap(method -> Stream.of(method.instructions.toArray())).toList();
    assertThat(steps)
        .extracting(AbstractInsnNode::getOpcode)
        .doesNotContain(
            Opcodes.DADD,
            Opcodes.DMUL,
            Opcodes.FNEG,
            Opcodes.DCMPG,
            Opcodes.F2D,
            Opcodes.L2D,
            Opcodes.LDIV);
    assertThat(
            steps.stream().filter(MethodInsnNode.class::isInstance).map(MethodInsnNode.class::cast))
        .map(call -> call.owner.substring(call.owner.lastIndexOf('/') + 1) + "." + call.name)
        .containsSubsequence(
            "ShadowCalls.constant",
            "ShadowMath.hypot",
            "ShadowIntegers.doubleValue",
            "ShadowCalls.lose",
            "Math.exp")
        .contains("ProcessCalls.exit")
        .doesNotContain("System.exit");
  }

  private List<String> answers(String text) throws IOException {
    Build build =
        new JavaLanguage()
            .build(
                new Sources(List.of(Files.writeString(folder.resolve("Main.java"), text)), "", ""));
    try (ShadowProgram shadow = build.shadowed(Operation.UNION, Programs.AMPLE)) {
      return Stream.of("1e16\nunread\n", "2\n")
          .map(input -> shadow.run(input, Experiment.overruling(site -> true)))
          .map(run -> run.printed().text() + " for " + run.onShadows().text())
          .toList();
    }
  }

  @Test
  void threadsAreFollowedInEveryRun() throws IOException {
    String program =
        """
        public class Main {
          static double[] sums = new double[2];
          static void add(int at, double x) { for (int i = 0; i < 500; i++) sums[at] += x + Math.hypot(0.75, 1) - x; }
          public static void main(String[] args) throws Exception {
            double x = Double.parseDouble(new java.util.Scanner(System.in).next());
            Thread other = new Thread(() -> add(0, x));
            other.start();
            add(1, x);
            other.join();
            System.out.println(sums[0] + sums[1]);
          }
        }
        """;
    assertThat(answers(program)).containsExactly("2000.0 for 1250", "1250.0 for 1250");
  }

  @Test
  void aCompactProgramReadsItsOwnInputInEveryRun() throws IOException {
    assumeTrue(Runtime.version().feature() >= 25, "needs Java 25");
    assertThat(
            answers(
                "void main() { double x = Double.parseDouble(IO.readln()); IO.println(x + 3 - x); }"))
        .containsExactly("4.0 for 3", "3.0 for 3");
  }
}

package dev.plumbline.crosscheck.solver.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.solver.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;

class CrashReaderTest {
  private static final List<Arguments> CRASHES =
      List.of(
          Arguments.of(
              """
              Traceback (most recent call last):
                File "s.py", line 2, in <module>
              KeyError: 1

              During handling of the above exception, another exception occurred:

              Traceback (most recent call last):
                File "s.py", line 4, in <module>
                  check(x)
                  ^^^^^^^^
              shapely.errors.Trouble: no ring
              near here
              """,
              "shapely.errors.Trouble: no ring"),
          Arguments.of(
              """
              /s.js:3
                return ring.next.point;
                                 ^

              TypeError: Cannot read properties of null (reading 'point')
                  at walk (/s.js:3:20)
                  at node:internal/main/run_main_module:28:49

              Node.js v20.20.2
              """,
              "TypeError: Cannot read properties of null (reading 'point')"),
          Arguments.of(
              "\n/s.js:1\nthrow 'no luck'\n^\nno luck\n(Use `node --trace-uncaught ...` to show where)\n\nNode.js v20.20.2\n",
              "no luck"),
          Arguments.of(
              "/min.js:1\n"
                  + "x;".repeat(900)
                  + "\n"
                  + " ".repeat(900)
                  + "^\n\nRangeError\n    at f (/min.js:1:9)\n\nNode.js v22.1.0\n",
              "RangeError"),
          Arguments.of(
              """
              Exception in thread "main" java.lang.RuntimeException: wrapped
              \tat Main.main(Main.java:9)
              Caused by: java.lang.ArithmeticException: / by zero
              \tat Main.area(Main.java:4)
              \t... 1 more
              """,
              "java.lang.ArithmeticException: / by zero"),
          Arguments.of(
              "Exception in thread \"main\" java.lang.StackOverflowError\n"
                  + "\tat Main.walk(Main.java:4)\n".repeat(1024),
              "java.lang.StackOverflowError"),
          Arguments.of(
              """

              thread 'main' (412) panicked at src/main.rs:7:13:
              index out of bounds: the len is 3 but the index is 3
              note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace
              """,
              "panicked at src/main.rs:7:13: index out of bounds: the len is 3 but the index is 3"),
          Arguments.of(
              "thread 'main' panicked at 'no ring', src/main.rs:7:13\nnote: run with a backtrace\n",
              "panicked at 'no ring', src/main.rs:7:13"),
          Arguments.of(
              "terminate called after throwing an instance of 'std::out_of_range'\n  what():  no ring\nAborted (core dumped)\n",
              "std::out_of_range: no ring"),
          Arguments.of(
              "s: s.cpp:12: double area(const Ring&): Assertion `n > 2' failed.\nAborted\n",
              "s.cpp:12: Assertion `n > 2' failed."),
          Arguments.of(
              "==9==ERROR: AddressSanitizer: heap-buffer-overflow\n    #0 0x55 in main\nSUMMARY: AddressSanitizer: heap-buffer-overflow s.cpp:3 in main\nShadow bytes:\n==9==ABORTING\n",
              "AddressSanitizer: heap-buffer-overflow s.cpp:3 in main"),
          Arguments.of(
              "Traceback (most recent call last):\n  File \"s.py\", line 9, in <module>\n    f()\n  File \"s.py\", line 4, in f\n    assert n > 2\n           ^^^^^\nAssertionError\n",
              "AssertionError at s.py:4"),
          Arguments.of(
              "Exception in thread \"main\" java.lang.AssertionError\n\tat Main.area(Main.java:4)\n\tat Main.main(Main.java:9)\n",
              "java.lang.AssertionError at Main.java:4"),
          Arguments.of(
              "Fatal Python error: Segmentation fault\n\nCurrent thread 0x7f (most recent call first):\n  File \"s.py\", line 15 in <module>\n",
              "Fatal Python error: Segmentation fault"),
          Arguments.of("  | KeyError: 1\n  +---------\n", "| KeyError: 1"),
          Arguments.of(
              "  ^\n\nUnhandledPromiseRejection: This error originated by throwing. The promise rejected with the reason \"no ring\".\n    at f (node:x:1:9)\n\nNode.js v20.20.2\n",
              "promise rejected with the reason \"no ring\"."),
          Arguments.of(
              "thread '<unnamed>' panicked at s.rs:2:5:\nno ring\nthread 'main' panicked at s.rs:9:7:\ncalled `Result::unwrap()` on an `Err` value: Any { .. }\n",
              "panicked at s.rs:2:5: no ring"),
          Arguments.of(
              "thread 'main' panicked at /home/me/.cargo/registry/src/index.crates.io-6f17d22bba15001f/geo-0.28.0/src/algorithm/sweep/set.rs:29:14:\nno segment\n",
              "panicked at sweep/set.rs:29:14: no segment"),
          Arguments.of("reading\ngave up\nSegmentation fault (core dumped)\n", "gave up"));

  @ParameterizedTest
  @FieldSource("CRASHES")
  void findsTheLineThatStatesTheError(String errors, String line) {
    Outcome.Crash crash = CrashReader.read(1, errors);
    assertThat(crash.text()).isEqualTo("exit code 1: " + line);
    assertThat(errors.stripTrailing()).endsWith(crash.errors().lines().reduce("?", (a, b) -> b));
    assertThat(crash.errors().lines()).hasSizeBetween(2, 20);
  }

  private static String signature(String errors) {
    return CrashReader.read(1, errors).signature();
  }

  @Test
  void numbersChangeNoSignatureButLinesOfSourceDo() {
    assertThat(signature("Error: no ring at [1.5e-7, -3] in 0x7ffe1a"))
        .isEqualTo(signature("Error: no ring at [2, 44.25] in 0x55b2"))
        .isNotEqualTo(signature("Error: no edge at [2, 44.25] in 0x55b2"));
    assertThat(signature("thread 'main' panicked at a.rs:7:1:\nNone"))
        .isNotEqualTo(signature("thread 'main' panicked at a.rs:9:1:\nNone"));
  }
}

package dev.plumbline.crosscheck.lang.c;

import dev.plumbline.crosscheck.lang.BuildCache;
import dev.plumbline.crosscheck.lang.CompileError;
import dev.plumbline.crosscheck.lang.Incident;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.shadow.Site;
import dev.plumbline.crosscheck.solver.AnswerParser;
import dev.plumbline.crosscheck.solver.command.CommandResult;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs a program under its own compiler's address and undefined-behaviour sanitizers, and reads
 * their reports. They also print the stack of any crash, and {@code sampler.c} has them print that
 * of a program which does not end.
 */
final class SanitizedProgram {
  private static final String PROGRAM = "program";
  private static final Duration TIME_TO_REPORT = Duration.ofSeconds(5);

  /**
   * The standard library's own checks see an index that is beyond a size, but within a capacity.
   */
  private static final List<String> FLAGS =
      List.of(
          "-O0",
          "-g1",
          "-w",
          "-fno-lto",
          "-U_FORTIFY_SOURCE",
          "-fsanitize=address,undefined,float-cast-overflow",
          "-fsanitize-recover=address",
          "-fno-sanitize=vptr,alignment",
          "-D_GLIBCXX_ASSERTIONS",
          "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST");

  /** A leak changes no answer, and neither does freeing with the wrong operator. */
  private static final String OPTIONS =
      "export UBSAN_OPTIONS=\"print_stacktrace=1:color=never:stack_trace_format='@%n %l %s'\";"
          + " export ASAN_OPTIONS=\"$UBSAN_OPTIONS:halt_on_error=0:handle_abort=1:handle_sigill=1:detect_leaks=0"
          + ":alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:detect_odr_violation=0:verify_asan_link_order=0"
          + ":print_legend=0:malloc_context_size=0\"; ";

  /** The line that opens a report, and the first stack after it. */
  private static final Pattern REPORT =
      Pattern.compile(
          "(?:: runtime error: (?<undefined>.+)|ERROR: AddressSanitizer: (?:attempting )?(?<address>[-\\w]+).*|plumbline: still running)"
              + "\\n(?:(?!@0 |.*: runtime error: ).*\\n){0,12}+(?<stack>(?:@\\d+ .*\\n)++)");

  private static final Pattern FRAME = Pattern.compile("@\\d+ ([1-9]\\d*) (.+)");
  private static final Pattern LIBRARY_CHECK =
      Pattern.compile("/c\\+\\+/.*[Aa]ssertion '?(.+?)'? failed");

  private SanitizedProgram() {}

  /** As {@code Code.inspect}. */
  static List<Incident> run(
      NativeProgram plain, String input, Operation operation, Duration patience) {
    String command;
    try {
      Path folder =
          BuildCache.folder(
              List.of(plain, FLAGS),
              draft -> plain.compilation().build(draft.resolve(PROGRAM), FLAGS));
      command = plain.preloading("sampler.c", folder.resolve(PROGRAM));
    } catch (CompileError e) {
      throw new ShadowLimit(
          "the compiler's sanitizers are not installed, or refuse the program ("
              + e.firstError()
              + ")",
          e);
    }
    String setting = "export PLUMBLINE_PATIENCE=" + patience.toMillis() + "; ";
    return read(
        CommandResult.of(
                OPTIONS + setting + command, operation, input, patience.plus(TIME_TO_REPORT))
            .errors()
            .get());
  }

  private static List<Incident> read(String errors) {
    List<Incident> found = new ArrayList<>();
    List<List<Site.Frame>> samples = new ArrayList<>();
    for (Matcher report = REPORT.matcher(errors); report.find(); ) {
      List<Site.Frame> frames =
          FRAME
              .matcher(report.group("stack"))
              .results()
              .map(frame -> new Site.Frame(frame.group(2), Integer.parseInt(frame.group(1))))
              .filter(
                  frame -> !DebugLines.isStandard(frame.file()) && new File(frame.file()).isFile())
              .toList();
      if (report.group("undefined") != null) {
        found.add(
            undefined(report.group("undefined").replaceAll(" (?:at )?0x\\p{XDigit}+", ""), frames));
      } else if (report.group("address") != null) {
        found.add(named(report.group("address"), errors, frames));
      } else {
        samples.add(frames);
      }
    }
    Incident.ofSamples(samples).ifPresent(found::add);
    return found;
  }

  private static Incident named(String name, String errors, List<Site.Frame> frames) {
    Matcher check = LIBRARY_CHECK.matcher(errors);
    if (name.equals("ABRT") && check.find()) {
      return undefined("the standard library requires " + check.group(1).replace("__", ""), frames);
    }
    if (name.equals("stack-overflow")) {
      return Incident.ofFullStack(frames);
    }
    if (name.equals("SEGV")) {
      return undefined("an access through a bad pointer", frames);
    }
    return name.matches(".*(?:flow|use-after|free|overlap|negative-size|unknown-crash).*")
        ? undefined(name.replace('-', ' '), frames)
        : new Incident(Incident.Kind.CRASH, "", frames);
  }

  private static Incident undefined(String words, List<Site.Frame> frames) {
    return new Incident(Incident.Kind.UNDEFINED, AnswerParser.brief(words), frames);
  }
}

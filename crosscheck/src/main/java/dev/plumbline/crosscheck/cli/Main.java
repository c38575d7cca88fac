package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.cli.fuzz.FuzzCommand;
import dev.plumbline.crosscheck.cli.option.ChoiceConverter;
import dev.plumbline.crosscheck.cli.pack.JudgeCommand;
import dev.plumbline.crosscheck.cli.pack.PackCommand;
import dev.plumbline.crosscheck.cli.run.EachFile;
import dev.plumbline.crosscheck.cli.run.Verb;
import dev.plumbline.crosscheck.cli.solve.SolveCommand;
import dev.plumbline.crosscheck.cli.solve.UsualArguments;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Finds the verb, parses its options, and turns whatever goes wrong into one line. */
@Command(
    name = "plumbline",
    description = "Measures overlapping polygons exactly, and checks other solvers against that.",
    version = "plumbline " + Main.VERSION,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    scope = ScopeType.INHERIT)
public final class Main {
  static final String VERSION = "0.4.0";

  private static final List<String> VERBS =
      List.of("solve", "check", "fuzz", "shrink", "explain", "pack", "judge");

  private Main() {}

  /** Runs the command line and exits. */
  public static void main(String[] args) {
    int exit = run(Console.system(), args);
    // A JVM that fails exits with 1 too, so the launcher may ask for another code in its place.
    System.exit(exit == 1 ? Integer.getInteger("plumbline.caught", exit) : exit);
  }

  static int run(Console console, String... args) {
    Optional<Verb> named = args.length > 0 ? verb(args[0]) : Optional.empty();
    int refused = named.map(Verb::refusalCode).orElse(Verb.REFUSED);
    try {
      Optional<SolveCommand> usual =
          args.length > 0 && args[0].equals("solve")
              ? UsualArguments.read(List.of(args).subList(1, args.length))
              : Optional.empty();
      int exit =
          usual.isPresent()
              ? usual.get().run(console)
              : execute(parser(named, console), console, args);
      if (console.out().checkError()) {
        throw new Refusal("could not write to standard output");
      }
      return exit;
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      console.warn(e.getMessage() + " (see '" + command + " --help')");
    } catch (RuntimeException | VirtualMachineError e) {
      console.warn(EachFile.describe(e));
      if (Boolean.getBoolean("plumbline.trace")) {
        e.printStackTrace(console.err());
        console.err().flush();
      }
    }
    return refused;
  }

  /** Reading a verb's annotations takes longer than a small job, so only the named one is read. */
  static CommandLine parser(Optional<Verb> named, Console console) {
    // Picocli would otherwise load Groovy's, SQL's and the calendar's classes, in case we use them.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    CommandLine parser = new CommandLine(new Main());
    if (named.isPresent()) {
      parser.addSubcommand(named.get());
    } else {
      VERBS.forEach(name -> verb(name).ifPresent(parser::addSubcommand));
    }
    parser.getSubcommands().values().forEach(ChoiceConverter::register);
    parser.getSubcommands().values().forEach(HelpLayout::register);
    return parser.setExpandAtFiles(false).setOut(console.out()).setErr(console.err());
  }

  private static int execute(CommandLine parser, Console console, String... args) {
    ParseResult parsed = parser.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return Verb.SUCCESS;
    }
    if (!parsed.hasSubcommand()) {
      parser.usage(console.err());
      return Verb.REFUSED;
    }
    return ((Verb) parsed.subcommand().commandSpec().userObject()).run(console);
  }

  private static Optional<Verb> verb(String name) {
    return switch (name) {
      case "solve" -> Optional.of(new SolveCommand());
      case "check" -> Optional.of(new CheckCommand());
      case "fuzz" -> Optional.of(new FuzzCommand());
      case "shrink" -> Optional.of(new ShrinkCommand());
      case "explain" -> Optional.of(new ExplainCommand());
      case "pack" -> Optional.of(new PackCommand(VERSION));
      case "judge" -> Optional.of(new JudgeCommand());
      default -> Optional.empty();
    };
  }
}

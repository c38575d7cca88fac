package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.model.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * Tries the options that a reader's refusal advises, as the user would type them, and keeps those
 * under which the files are read. So a reader may advise whatever could help.
 *
 * <p>Advice is options in brackets, or after "give" or a punctuation mark. Where it is refused in
 * turn, the advice of that refusal is added to it, and else it is taken out. A reading that is only
 * offered in passing, in brackets after the cause, gets no such second chance.
 *
 * @param given the user's options, which are left as they are
 * @param reading reads the files under other options, and returns what is to be said of that
 */
record AdviceTrial(InputOptions given, Function<InputOptions, List<String>> reading) {
  private static final String OPTION = "--[a-z-]++(?: (?:'[^']*+'|\\w[\\w-]*+))?";
  private static final String OPTIONS = OPTION + "(?: " + OPTION + ")*+";
  private static final Pattern ADVICE =
      Pattern.compile("(?<=\\(|give |[,;] )" + OPTIONS + "(?:(?:,| or) " + OPTIONS + ")*+");
  private static final Pattern CLAUSE_START = Pattern.compile("(?=; |, or give )");
  private static final Pattern FLAG = Pattern.compile("--\\S+");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  /** How many further refusals are followed. */
  private static final int MOST_STEPS = 2;

  /** The same refusal, with advice that works. */
  Refusal revise(Refusal refusal) {
    String message = String.valueOf(refusal.getMessage());
    StringBuilder revised = new StringBuilder();
    Set<String> remarks = new LinkedHashSet<>();
    for (String clause : CLAUSE_START.split(message, -1)) {
      boolean isCause = revised.isEmpty();
      boolean helps = isCause || !ADVICE.matcher(clause).find();
      StringBuilder text = new StringBuilder();
      Matcher advice = ADVICE.matcher(clause);
      while (advice.find()) {
        boolean inPassing = !isCause && clause.charAt(advice.start() - 1) == '(';
        List<String> working = working(advice.group(), inPassing ? 0 : MOST_STEPS, remarks);
        helps |= !working.isEmpty();
        advice.appendReplacement(text, Matcher.quoteReplacement(inWords(working)));
      }
      revised.append(helps ? advice.appendTail(text) : "");
    }
    remarks.stream()
        .filter(remark -> !message.contains(remark))
        .limit(2)
        .forEach(remark -> revised.append("; besides, ").append(remark));
    return revised.toString().equals(message) ? refusal : new Refusal(revised.toString(), refusal);
  }

  /** Those of some alternatives that give a reading, each with what more it needs. */
  private List<String> working(String alternatives, int steps, Set<String> remarks) {
    List<String> working = new ArrayList<>();
    for (String advice : matches(Pattern.compile(OPTIONS), alternatives)) {
      InputOptions options = given.copy();
      List<String> added = new ArrayList<>();
      try {
        for (String option : matches(Pattern.compile(OPTION), advice)) {
          if (add(option, options)) {
            added.add(option);
          }
        }
        if (!added.isEmpty()) {
          remarks.addAll(reading.apply(options));
          working.add(String.join(" ", added));
        }
      } catch (Refusal next) {
        if (steps > 0) {
          String message = String.valueOf(next.getMessage());
          remarks.add(CLAUSE_START.split(message, -1)[0].replaceAll(" \\(" + OPTIONS + "\\)", ""));
          for (String more :
              new AdviceTrial(options, reading).following(message, steps - 1, remarks)) {
            if (matches(FLAG, more).stream().noneMatch(advice::contains)) {
              working.add(String.join(" ", added) + " " + more);
            }
          }
        }
      }
    }
    return working;
  }

  private List<String> following(String message, int steps, Set<String> remarks) {
    return matches(ADVICE, message).stream()
        .flatMap(advice -> working(advice, steps, remarks).stream())
        .toList();
  }

  /** Returns whether the option is new to them. */
  private static boolean add(String option, InputOptions options) {
    ReadOptions before = options.readOptions();
    String[] words =
        WORD.matcher(option)
            .results()
            .map(word -> word.group(word.group(1) == null ? 0 : 1))
            .toArray(String[]::new);
    try {
      CommandLine parser = new CommandLine(options).setExpandAtFiles(false);
      ChoiceConverter.register(parser);
      parser.parseArgs(words);
    } catch (ParameterException e) {
      throw new Refusal(String.valueOf(e.getMessage()), e);
    }
    return !options.readOptions().equals(before);
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }

  private static String inWords(List<String> alternatives) {
    int last = alternatives.size() - 1;
    return last < 0
        ? "which is refused too"
        : String.join(", ", alternatives.subList(0, last))
            + (last > 0 ? " or " : "")
            + alternatives.get(last);
  }
}

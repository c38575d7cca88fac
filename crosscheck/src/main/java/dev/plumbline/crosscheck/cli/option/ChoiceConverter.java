package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.solver.layout.InputLayout;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads one of an option's choices. Picocli would do so too, but lists them as Java names them. */
public record ChoiceConverter<T>(List<T> choices) implements ITypeConverter<T> {
  /** Gives each option of a verb that takes an enum or a layout such a converter. */
  public static void register(CommandLine verb) {
    verb.registerConverter(InputLayout.class, new ChoiceConverter<>(InputLayout.NAMED));
    for (OptionSpec option : verb.getCommandSpec().options()) {
      if (option.type().isEnum()) {
        register(verb, option.type());
      }
    }
  }

  private static <T> void register(CommandLine verb, Class<T> type) {
    verb.registerConverter(type, new ChoiceConverter<>(List.of(type.getEnumConstants())));
  }

  @Override
  public T convert(String word) {
    for (T choice : choices) {
      if (typed(choice).equalsIgnoreCase(word.replace('_', '-'))) {
        return choice;
      }
    }
    List<String> typed = choices.stream().map(ChoiceConverter::typed).toList();
    throw new TypeConversionException(
        "expected "
            + String.join(", ", typed.subList(0, typed.size() - 1))
            + (" or " + typed.get(typed.size() - 1) + ", not '" + word + "'"));
  }

  public static String typed(Object choice) {
    return choice.toString().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

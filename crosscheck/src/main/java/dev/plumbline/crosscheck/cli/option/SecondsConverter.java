package dev.plumbline.crosscheck.cli.option;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a positive number of seconds, such as 10 or 0.5. */
public final class SecondsConverter implements ITypeConverter<Duration> {
  private static final double LEAST = 0.001;
  private static final double MOST = 1e9;

  @Override
  public Duration convert(String text) {
    boolean numeric = text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    double seconds = numeric ? Double.parseDouble(text) : 0;
    if (seconds < LEAST || seconds > MOST) {
      throw new TypeConversionException("'" + text + "' is not from 0.001 to 1e9 seconds");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}

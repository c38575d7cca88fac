package dev.plumbline.crosscheck.io;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.provider.ArgumentsSource;
import org.junit.jupiter.params.support.ParameterDeclarations;

/** Runs a test for each line of the form {@code text @ options @ expected}. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@ArgumentsSource(Inputs.Lines.class)
public @interface Inputs {
  String value();

  /** Splits the lines. Commas and quotes are the subject of these tests, so they are left alone. */
  final class Lines implements ArgumentsProvider {
    @Override
    public Stream<Arguments> provideArguments(ParameterDeclarations all, ExtensionContext context) {
      String lines = context.getRequiredTestMethod().getAnnotation(Inputs.class).value();
      return lines
          .lines()
          .map(line -> Arguments.of(Arrays.stream(line.split("@")).map(String::strip).toArray()));
    }
  }
}

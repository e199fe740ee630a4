package io.sparket.driver.internal.cli;

import io.sparket.library.internal.text.NumberText;
import io.sparket.library.internal.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags as a sweep's spec does, with messages that name no Java type. */
final class FlagValues {
  private FlagValues() {}

  /** Has a command, and the verbs that it has by now, read their values in this way. */
  static void register(CommandLine line) {
    line.registerConverter(Integer.class, FlagValues::smallWhole);
    line.registerConverter(Long.class, FlagValues::whole);
    // Written once: JDK 17 crashes on archiving two alike references to an interface this old.
    ITypeConverter<Double> real = FlagValues::real;
    line.registerConverter(Double.class, real).registerConverter(double.class, real);

    for (OptionSpec option : line.getCommandSpec().options()) {
      if (option.type().isEnum()) {
        registerChoices(line, option.type());
      }
    }
    line.getSubcommands().values().forEach(FlagValues::register);
  }

  private static <T> void registerChoices(CommandLine line, Class<T> type) {
    List<String> choices = choices(type);
    line.registerConverter(
        type,
        text -> {
          int index = choices.indexOf(spelling(text));
          if (index < 0) {
            throw new TypeConversionException(
                Wording.quote(text) + " is unknown. " + Wording.choices(text, choices));
          }
          return type.getEnumConstants()[index];
        });
  }

  /** Returns the words for the constants of an enum, and none for another type. */
  static List<String> choices(Class<?> type) {
    return type.isEnum()
        ? Arrays.stream(type.getEnumConstants()).map(each -> spelling(each.toString())).toList()
        : List.of();
  }

  /** Returns a choice as the documentation spells it. */
  static String spelling(String choice) {
    return choice.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static long whole(String text) {
    return NumberText.whole(text).orElseThrow(() -> isNot(text, "a whole number below 2^63"));
  }

  private static int smallWhole(String text) {
    long value = NumberText.whole(text).orElse(Long.MAX_VALUE);
    if (value != (int) value) {
      throw isNot(text, "a whole number below 2^31");
    }
    return (int) value;
  }

  private static double real(String text) {
    return NumberText.real(text).orElseThrow(() -> isNot(text, "a number, such as 0.5"));
  }

  private static TypeConversionException isNot(String text, String kind) {
    return new TypeConversionException(Wording.quote(text) + " is not " + kind);
  }

  /** Reads the index of a basis state. A bit string would silently name another state. */
  static final class Index implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      if (text.strip().matches("0[01]{1,62}")) {
        throw isNot(
            text, "a decimal index; for these bits give " + Long.parseLong(text.strip(), 2));
      }
      return whole(text);
    }
  }
}

package io.sparket.driver.internal.settings;

import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Messages put the names of settings in backticks, and each front end spells them its own way. */
public final class Spelling {
  private Spelling() {}

  /** Returns a message with each setting's name, and its backticks, replaced. */
  public static String of(String message, UnaryOperator<String> spelling) {
    return Pattern.compile("`([a-z][a-z-]*)`")
        .matcher(message)
        .replaceAll(found -> spelling.apply(found.group(1)));
  }
}

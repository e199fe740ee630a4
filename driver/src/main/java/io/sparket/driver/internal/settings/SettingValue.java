package io.sparket.driver.internal.settings;

import io.sparket.library.internal.method.Refuse;
import io.sparket.library.internal.text.NumberText;
import io.sparket.library.internal.text.Wording;
import io.sparket.library.job.SettingException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What was written for a setting. Of a setting that is not repeatable, the last value counts. */
public record SettingValue(String setting, List<String> all) {
  public String text() {
    return all.get(all.size() - 1);
  }

  public long whole() {
    return NumberText.whole(text()).orElseThrow(() -> isNot("a whole number below 2^63"));
  }

  int small() {
    long value = NumberText.whole(text()).orElse(Long.MAX_VALUE);
    if (value != (int) value) {
      throw isNot("a whole number below 2^31");
    }
    return (int) value;
  }

  double real() {
    return NumberText.real(text()).orElseThrow(() -> isNot("a number, such as 0.5"));
  }

  boolean truth() {
    return Boolean.parseBoolean(text());
  }

  /** Returns one of some words, as the documentation spells it. */
  public String choice(List<String> choices) {
    String word = Wording.spelling(text());
    if (!choices.contains(word)) {
      throw refusal(Wording.quote(text()) + " is unknown. " + Wording.choices(text(), choices));
    }
    return word;
  }

  /** Returns the values, each of the form NAME=VALUE, by name. The last for a name counts. */
  Map<String, String> pairs(String example) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : all) {
      String[] parts = pair.split("=", 2);
      Refuse.when(
          parts.length < 2 || parts[0].isBlank(),
          setting,
          "`" + setting + "` takes NAME=VALUE, such as " + example + ", but is '" + pair + "'");
      pairs.put(parts[0].strip(), parts[1]);
    }
    return pairs;
  }

  SettingException isNot(String kind) {
    return refusal(Wording.quote(text()) + " is not " + kind);
  }

  private SettingException refusal(String cause) {
    return new SettingException(setting, "`" + setting + "`: " + cause);
  }
}

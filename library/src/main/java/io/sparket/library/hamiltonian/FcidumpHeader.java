package io.sparket.library.hamiltonian;

import io.sparket.library.internal.text.NumberText;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Fortran namelist that opens an FCIDUMP file. */
final class FcidumpHeader {
  private static final List<String> READ = List.of("NORB", "NELEC", "MS2", "UHF", "IUHF", "TREL");
  private static final String FORM = "Begin the file as in: &FCI NORB=2, NELEC=2, MS2=0 &END";
  private static final Pattern TOKEN =
      Pattern.compile(
          "[!#][^\\n]*+|(?<end>[&$]END|[/$])|(?<![A-Z\\d_])(?<key>[A-Z][A-Z\\d_]*+)\\s*+=\\s*+(?<value>[^\\s,/&$!#]*+)",
          Pattern.CASE_INSENSITIVE);

  private final SourceText source;
  private final int start;
  private final int end;
  private final Map<String, Value> values = new HashMap<>();

  private record Value(String text, int offset) {}

  /** Reads the header whose &FCI stands at an offset. */
  FcidumpHeader(SourceText source, int start) {
    this.source = source;
    this.start = start;
    Matcher token = TOKEN.matcher(source.text());
    token.region(start + "&FCI".length(), source.text().length());
    while (token.find()) {
      if (token.group("end") != null) {
        this.end = token.end();
        return;
      }
      if (token.group("key") != null) {
        put(token.group("key").toUpperCase(Locale.ROOT), token);
      }
    }
    throw source.refusal(start, "the header does not end with &END or /", FORM);
  }

  private void put(String key, Matcher token) {
    Value value = new Value(token.group("value"), token.start("value"));
    if (READ.contains(key) && values.put(key, value) != null) {
      throw source.refusal(token.start(), key + " appears twice", "Keep one of them.");
    }
  }

  /** Returns where the integrals begin. */
  int end() {
    return end;
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  int offset(String key) {
    return values.getOrDefault(key, new Value("", start)).offset();
  }

  long whole(String key) {
    Value value = values.get(key);
    if (value == null) {
      throw source.refusal(start, "the header has no " + key, FORM);
    }
    return NumberText.whole(value.text())
        .orElseThrow(
            () ->
                source.refusal(
                    value.offset(),
                    key + " must be a whole number, but is " + Wording.quote(value.text()),
                    FORM));
  }

  /** Tells whether a key is there and is neither 0 nor Fortran's false. */
  boolean isSet(String key) {
    Value value = values.get(key);
    return value != null && !value.text().matches("(?i)0++|\\.?F.*");
  }
}

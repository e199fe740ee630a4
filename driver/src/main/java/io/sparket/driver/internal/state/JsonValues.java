package io.sparket.driver.internal.state;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The numbers and strings of a JSON document, by their pointers. Asking for one that is absent or
 * of another kind throws {@link IllegalArgumentException}.
 */
final class JsonValues {
  private final Map<String, String> values = new HashMap<>();

  JsonValues(byte[] bytes) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(bytes)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue()) {
          values.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
        }
      }
    }
  }

  boolean has(String pointer) {
    return values.containsKey(pointer);
  }

  String text(String pointer) {
    String text = values.get(pointer);
    if (text == null) {
      throw new IllegalArgumentException("it lacks " + pointer);
    }
    return text;
  }

  long number(String pointer) {
    return Long.parseLong(text(pointer));
  }

  long[] numbers(String pointer) {
    return IntStream.iterate(0, i -> has(pointer + "/" + i), i -> i + 1)
        .mapToLong(i -> number(pointer + "/" + i))
        .toArray();
  }
}

package io.sparket.library.internal.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.sparket.library.internal.text.SourceText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Reads JSON as people leave it: with comments, trailing commas and Python's NaN. */
public final class JsonReader {
  private static final String ADVICE = "Check the commas, quotes and brackets up to this place.";

  /** Where Jackson's messages turn from the file to Jackson's own settings. */
  private static final String TECHNICAL_TAIL =
      "(?s)( \\(start marker| \\(for \\w+ starting|: enable|, from `).*";

  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  private final SourceText source;
  private final JsonParser parser;
  private final TreeBuilder tree;

  private JsonReader(SourceText source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
    this.tree = new TreeBuilder(source);
  }

  /** Returns the file's one value, or refuses the file. */
  public static Node read(SourceText source) {
    try (JsonParser parser = FACTORY.createParser(source.text())) {
      return new JsonReader(source, parser).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw source.refusal("the file is empty", "Check that it was saved.");
      }
      Node root = value();
      if (parser.nextToken() != null) {
        throw source.refusal(
            offset(), "more follows the JSON value", "Put all the values in one list or map.");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      String cause = e.getOriginalMessage().replaceFirst(TECHNICAL_TAIL, "");
      throw source.refusal((int) place.getCharOffset(), "this is not valid JSON: " + cause, ADVICE);
    }
  }

  private Node value() throws IOException {
    int offset = offset();
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      tree.open(offset);
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value());
      }
      return tree.sequence(offset, items);
    }
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      tree.open(offset);
      List<Node.Entry> entries = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        Node.Scalar key = tree.scalar(offset(), parser.getText(), true);
        parser.nextToken();
        entries.add(new Node.Entry(key, value()));
      }
      return tree.mapping(offset, entries);
    }
    return tree.scalar(offset, parser.getText(), parser.hasToken(JsonToken.VALUE_STRING));
  }

  private int offset() {
    return (int) parser.currentTokenLocation().getCharOffset();
  }
}

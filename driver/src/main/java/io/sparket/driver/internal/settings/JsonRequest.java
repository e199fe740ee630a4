package io.sparket.driver.internal.settings;

import io.sparket.library.hamiltonian.Model;
import io.sparket.library.internal.method.Refuse;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.tree.JsonReader;
import io.sparket.library.internal.tree.Node;
import java.util.List;
import java.util.Locale;

/** A job that is written as one JSON object. */
public record JsonRequest(Verb verb, Settings settings) {
  /** Reads the object, or refuses it with the place at fault. */
  public static JsonRequest read(String text) {
    Node.Mapping root = JsonReader.read(SourceText.of("the request", text)).mapping("a request");
    Verb verb = Verb.named(KeyReader.verb(root, Verb.names()));
    KeyReader keys = new KeyReader(verb.ofRequests());
    Settings settings = keys.settings(keys.flatten(root, List.of("verb")));
    Verb.MODEL_GROUPS.forEach(
        (owner, group) -> {
          boolean isModel =
              settings
                  .text(owner)
                  .filter(
                      name ->
                          Model.names().contains(name.split(":", 2)[0].toLowerCase(Locale.ROOT)))
                  .isPresent();
          Refuse.when(
              !isModel && !settings.members(group).isEmpty(),
              owner,
              "parameters need a named model in `" + owner + "`, such as ising");
        });
    return new JsonRequest(verb, settings);
  }
}

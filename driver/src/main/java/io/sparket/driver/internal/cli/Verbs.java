package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.settings.Verb;
import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.text.Wording;
import java.util.List;
import java.util.stream.Stream;

/** The verbs of the command line. */
final class Verbs {
  static final List<String> ALL =
      Stream.concat(Verb.names().stream(), Stream.of("sweep", "plan", "example", "completion"))
          .toList();

  private Verbs() {}

  /** Returns a verb's command, or refuses a word that is no verb. */
  static VerbCommand named(String verb, Terminal terminal, List<ExampleProgram> examples) {
    if (!ALL.contains(verb)) {
      throw new RefusalException(
          Wording.quote(verb)
              + " is not a verb. "
              + Wording.didYouMean(verb, ALL, "The verbs are: " + String.join(", ", ALL) + "."));
    }
    return switch (verb) {
      case "sweep" -> new SweepCommand(terminal);
      case "plan" -> new PlanCommand(terminal);
      case "example" -> new ExampleCommand(terminal, examples);
      case "completion" -> new CompletionCommand(terminal);
      default -> JobCommand.of(Verb.named(verb), terminal);
    };
  }
}

package io.sparket.driver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.driver.internal.files.Destination;
import io.sparket.driver.internal.settings.Verb;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.OptionSpec;

/** The verb {@code completion}. */
final class CompletionCommand extends VerbCommand {
  /**
   * Where this offers nothing, the shell offers files. Picocli's own script offers none for a
   * Hamiltonian, which need not be a file, and spells choices as Java does.
   */
  private static final String SCRIPT =
      """
      # Completes sparket's verbs and flags. Load it with: source <(sparket completion)
      if [ -n "${ZSH_VERSION:-}" ]; then
        type compdef >/dev/null || { autoload -U compinit && compinit; }
        autoload -U bashcompinit && bashcompinit
      fi
      _sparket() {
        local verb="${COMP_WORDS[1]}" word="${COMP_WORDS[COMP_CWORD]}" offers=
        if [ "$verb" = plan ] && [ "$COMP_CWORD" -gt 2 ]; then verb="plan ${COMP_WORDS[2]}"; fi
        case "$COMP_CWORD:$verb:${COMP_WORDS[COMP_CWORD-1]}:$word" in
      %s  esac
        COMPREPLY=($(compgen -W "$offers" -- "$word"))
      }
      complete -o default -F _sparket sparket
      """;

  private final StringBuilder cases = new StringBuilder();

  CompletionCommand(Terminal terminal) {
    super(
        terminal,
        "completion",
        "Print a script that completes verbs and flags in bash and zsh.",
        "",
        List.of(),
        "  source <(sparket completion)");
  }

  @Override
  public Integer call() throws IOException {
    offer("1:*:-*", List.of("--help", "--version"));
    offer("1:*", Verbs.ALL);
    offer("2:plan:plan:[!-]*|2:plan:plan:", Verb.names());
    for (String verb : Verbs.ALL) {
      offerFlags(verb, List.of(verb));
    }
    for (String verb : Verb.names()) {
      offerFlags("plan " + verb, List.of(verb, "plan"));
    }
    byte[] script = SCRIPT.formatted(cases).getBytes(UTF_8);
    Destination.of(terminal.out()).write(out -> out.write(script));
    return 0;
  }

  private void offerFlags(String verb, List<String> commands) {
    List<String> flags = new ArrayList<>(List.of("--help"));
    for (String command : commands) {
      for (OptionSpec option : Verbs.named(command, terminal, List.of()).spec.options()) {
        flags.add(option.longestName());
        if (option.completionCandidates() instanceof List<String> choices && !choices.isEmpty()) {
          offer("*:'" + verb + "':" + option.longestName() + ":*", choices);
        }
      }
    }
    offer("*:'" + verb + "':*:-*", flags);
  }

  /** Takes a pattern for the word's position, the verb, the word before, and the word so far. */
  private void offer(String pattern, List<String> words) {
    cases.append("    " + pattern + ") offers='" + String.join(" ", words) + "' ;;\n");
  }
}

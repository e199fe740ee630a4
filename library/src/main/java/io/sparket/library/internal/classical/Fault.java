package io.sparket.library.internal.classical;

import io.sparket.kernels.RefusalException;

/** A statement that cannot be carried out. Whoever knows its place turns this into a refusal. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String problem;
  private final String suggestion;

  /** Creates a fault with its cause and a way out. */
  public Fault(String problem, String suggestion) {
    super(problem, null, false, false);
    this.problem = problem;
    this.suggestion = suggestion;
  }

  /** Returns the refusal of the statement at a place. */
  public RefusalException at(Site site) {
    return site.source().refusal(site.offset(), problem, suggestion);
  }
}

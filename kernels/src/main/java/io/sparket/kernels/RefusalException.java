package io.sparket.kernels;

/** An input or a request that cannot be served. The message gives the cause and a way out. */
public class RefusalException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates a refusal whose message can be shown to a user as it is. */
  public RefusalException(String message) {
    super(message);
  }

  /** Creates a refusal that keeps the failure behind it. */
  public RefusalException(String message, Throwable cause) {
    super(message, cause);
  }
}

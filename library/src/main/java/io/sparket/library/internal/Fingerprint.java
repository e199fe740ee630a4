package io.sparket.library.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 digest that tells jobs, specs and inputs apart. Stored folders hold its values. */
public final class Fingerprint {
  private final MessageDigest digest;

  /** Starts with no content. */
  public Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** Adds bytes. */
  public Fingerprint add(byte[] bytes) {
    digest.update(bytes);
    return this;
  }

  /** Adds text. */
  public Fingerprint add(String text) {
    return add(text.getBytes(UTF_8));
  }

  /** Adds an operator's terms, in order. */
  public Fingerprint add(PauliSum sum) {
    ByteBuffer bytes = ByteBuffer.allocate(3 * Long.BYTES);
    for (PauliTerm term : sum.terms()) {
      bytes.clear().putLong(term.string().xMask()).putLong(term.string().zMask());
      add(bytes.putDouble(term.coefficient() + 0.0).array());
    }
    return add("/" + sum.terms().size());
  }

  /** Ends the digest, and returns it in hexadecimal. */
  public String hex() {
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Ends the digest, and returns enough of it to show in a message. */
  public String brief() {
    return "#" + hex().substring(0, 16);
  }
}

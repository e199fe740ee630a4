package io.sparket.driver.internal.spark;

import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** For a test, or a class of them, that starts Spark by itself: no session runs when it begins. */
public final class NoSpark implements BeforeEachCallback {
  @Override
  public void beforeEach(ExtensionContext unused) {
    TestSpark.stopShared();
  }
}

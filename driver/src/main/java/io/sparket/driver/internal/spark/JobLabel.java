package io.sparket.driver.internal.spark;

import io.sparket.kernels.internal.state.Step;
import io.sparket.kernels.internal.state.Steps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Names this thread's jobs and new RDDs in Spark's UI, until it is removed. */
final class JobLabel {
  private static final List<String> PROPERTIES = List.of("callSite.short", "spark.job.description");

  private final JavaSparkContext context;
  private final Map<String, @Nullable String> callers = new HashMap<>();

  /** Labels a stage that runs these steps and then serves a purpose. */
  JobLabel(JavaSparkContext context, List<Step> steps, String purpose) {
    this.context = context;
    for (String property : PROPERTIES) {
      callers.put(property, context.getLocalProperty(property));
      context.setLocalProperty(property, text(steps, purpose));
    }
  }

  private static String text(List<Step> steps, String purpose) {
    long passes = steps.stream().filter(step -> !(step instanceof Steps.Grow)).count();
    return passes == 0
        ? purpose
        : passes + (passes == 1 ? " pass" : " passes") + ", then " + purpose;
  }

  void remove() {
    callers.forEach(context::setLocalProperty);
  }
}

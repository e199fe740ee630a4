package io.sparket.driver.internal.placement;

/** Whether spark-submit started this process, and so who reads its messages. */
public final class Submission {
  private static final String DEPLOY_MODE_PROPERTY = "spark.submit.deployMode";

  private Submission() {}

  /** Tells whether spark-submit started this process. */
  public static boolean isSubmitted() {
    return System.getProperty(DEPLOY_MODE_PROPERTY) != null;
  }

  /** Tells whether this process was started on a machine of the cluster's choosing. */
  public static boolean isInClusterMode() {
    return "cluster".equals(System.getProperty(DEPLOY_MODE_PROPERTY));
  }
}

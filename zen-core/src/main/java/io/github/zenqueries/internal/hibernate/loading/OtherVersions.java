package io.github.zenqueries.internal.hibernate.loading;

import io.github.zenqueries.internal.log.Log;

/** Lets an application run on a Hibernate that lacks a method or class which our loaders use. */
public final class OtherVersions {
  private OtherVersions() {}

  /** Runs work that only saves statements, or else warns once and leaves it to lazy loading. */
  public static void tolerate(Runnable loadingAhead) {
    try {
      loadingAhead.run();
    } catch (IncompatibleClassChangeError | NoClassDefFoundError e) {
      Log.warnOnce(
          "This version of Hibernate lacks something that loading ahead needs, so some values are"
              + " loaded one by one",
          e);
    }
  }
}

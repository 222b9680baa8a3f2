package io.github.zenqueries.internal.scope;

import io.github.zenqueries.Adapter;
import java.util.ArrayList;
import java.util.List;

/** Marks the guard's own work, so that a statement met during it is not judged a second time. */
public final class GuardWork implements Adapter {
  /** Adapters are being asked. No SQL may run on their behalf. */
  public static final GuardWork DESCRIBING = new GuardWork(List.of());

  /** Listeners or log handlers are being told. Their SQL runs unguarded and unseen. */
  public static final GuardWork REPORTING = new GuardWork(List.of());

  private final List<String> dataSources;

  private GuardWork(List<String> dataSources) {
    this.dataSources = dataSources;
  }

  /** A statement is on its way to the driver, perhaps through further guarded DataSources. */
  public static GuardWork executing(String dataSource) {
    return new GuardWork(new ArrayList<>(List.of(dataSource)));
  }

  /** Notes a statement that has reached this DataSource during the work. */
  public void through(String dataSource) {
    if (this == DESCRIBING) {
      throw new IllegalStateException("No SQL may run while a statement is being described");
    }
    if (this != REPORTING && !dataSources.contains(dataSource)) {
      dataSources.add(dataSource);
    }
  }

  public List<String> dataSources() {
    return dataSources;
  }

  /** Whether adapters are being asked on this thread. */
  public static boolean isDescribing() {
    return Adapter.innermost(GuardWork.class) == DESCRIBING;
  }
}

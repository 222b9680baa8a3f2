package io.github.zenqueries.internal.ranking;

import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells this run's findings from an earlier run's. A report lists its owners, and is added to for
 * as long as one of them goes on. An owner is a process, written as its id and start, or a name
 * that the user has given to the run.
 */
final class Run {
  private static final Pattern PROCESS = Pattern.compile("process (\\d{1,18}) (\\d{1,18})");
  private static final Pattern JAVA = Pattern.compile(".*[/\\\\]javaw?(\\.exe)?");

  /** Each JVM works a start out from the time of boot, which moves as the clock is corrected. */
  private static final long SAME_START_MILLIS = 2_000;

  private final String owner = findOwner();

  String owner() {
    return owner;
  }

  boolean goesOn(String other) {
    Matcher process = PROCESS.matcher(other);
    return other.equals(owner)
        || (process.matches()
            && ProcessHandle.of(Long.parseLong(process.group(1)))
                .map(alive -> Math.abs(start(alive) - Long.parseLong(process.group(2))))
                .filter(apart -> apart < SAME_START_MILLIS)
                .isPresent());
  }

  private static String findOwner() {
    String name = System.getProperty("zen.report.run", System.getenv("ZEN_REPORT_RUN"));
    if (name != null && !name.isBlank()) {
      return "name " + name;
    }
    ProcessHandle process = maven().orElseGet(ProcessHandle::current);
    return "process " + process.pid() + " " + start(process);
  }

  /**
   * The JVM that has forked this one through Surefire or Failsafe. No other parent is taken: a
   * shell, an IDE or Gradle's daemon outlives the run, and would keep its findings.
   */
  private static Optional<ProcessHandle> maven() {
    String command = System.getProperty("sun.java.command", "");
    if (!command.contains("surefirebooter") && !command.contains("surefire.booter")) {
      return Optional.empty();
    }
    return Stream.iterate(
            ProcessHandle.current().parent(),
            Optional::isPresent,
            each -> each.flatMap(ProcessHandle::parent))
        .flatMap(Optional::stream)
        .filter(each -> JAVA.matcher(each.info().command().orElse("")).matches())
        .findFirst();
  }

  private static long start(ProcessHandle process) {
    return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
  }
}

package io.github.zenqueries.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.openjdk.jmh.util.ListStatistics;

/**
 * Times tasks against each other. Each round runs every task once, in a new random order, and only
 * times of one round are compared. Noise and compilation then hit all alike, which is what makes a
 * difference of one per cent visible.
 */
final class Race {
  private static final int BLOCKS = 10;

  private record Runner(Callable<?> task, List<Long> nanos) {}

  private final Map<String, Runner> runners = new LinkedHashMap<>();
  private final Random random = new Random(1);

  /** Every task must give the same answer. */
  Race add(String name, Callable<?> task) throws Exception {
    for (Runner other : runners.values()) {
      if (!Objects.deepEquals(task.call(), other.task().call())) {
        throw new IllegalStateException(name + " gives another answer than " + runners.keySet());
      }
    }
    runners.put(name, new Runner(task, new ArrayList<>()));
    return this;
  }

  void warmUp(Duration time) throws Exception {
    run(time, 1);
    runners.values().forEach(runner -> runner.nanos().clear());
  }

  void measure(Duration time) throws Exception {
    run(time, BLOCKS);
  }

  private void run(Duration time, int leastRounds) throws Exception {
    List<Runner> order = new ArrayList<>(runners.values());
    long end = System.nanoTime() + time.toNanos();
    for (int round = 0; round < leastRounds || System.nanoTime() < end; round++) {
      Collections.shuffle(order, random);
      for (Runner runner : order) {
        long start = System.nanoTime();
        runner.task().call();
        runner.nanos().add(System.nanoTime() - start);
      }
    }
  }

  int rounds() {
    return runners.values().iterator().next().nanos().size();
  }

  /** The median. */
  double millis(String name) {
    return median(runner(name).nanos().stream().map(nanos -> nanos / 1e6).toList());
  }

  /**
   * The run is cut into blocks, and each gives the median of its rounds' ratios. This is their mean
   * and its 99% interval.
   */
  String ratio(String name, String base) {
    List<Long> own = runner(name).nanos();
    List<Long> other = runner(base).nanos();
    ListStatistics blocks = new ListStatistics();
    for (int block = 0; block < BLOCKS; block++) {
      blocks.addValue(
          median(
              IntStream.range(block * rounds() / BLOCKS, (block + 1) * rounds() / BLOCKS)
                  .mapToObj(round -> (double) own.get(round) / other.get(round))
                  .toList()));
    }
    return String.format(Locale.ROOT, "%.3f ± %.3f", blocks.getMean(), blocks.getMeanErrorAt(0.99));
  }

  /** The ratio of the total times. Unlike a median, it includes the collector's pauses. */
  double totalRatio(String name, String base) {
    return (double) total(name) / total(base);
  }

  /** What all threads allocate during one more run of a task. */
  double mebibytes(String name) throws Exception {
    long before = allocated();
    runner(name).task().call();
    return (allocated() - before) / (double) (1 << 20);
  }

  private static long allocated() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    return LongStream.of(threads.getThreadAllocatedBytes(threads.getAllThreadIds())).sum();
  }

  private long total(String name) {
    return runner(name).nanos().stream().mapToLong(Long::longValue).sum();
  }

  private Runner runner(String name) {
    return Objects.requireNonNull(runners.get(name), name);
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }
}

package io.github.zenqueries.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Requests one page in turn from two applications in one JVM, one with the library and one without.
 * Noise and compilation then hit both alike, which is what makes a difference of one per cent
 * visible.
 */
@State(Scope.Benchmark)
@Warmup(iterations = 10, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(3)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class PageBenchmark {
  @Param({
    "clean/menu/1000",
    "clean/menu-fragments/1000",
    "clean/menu.jsp/1000",
    "json/1000",
    "logged/menu/100",
    "logged/menu.jsp/100",
    "logged/cooks/1000",
    "logged/cooks/10000"
  })
  public String page;

  private Shop guarded;
  private Shop bare;

  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Totals {
    public long guardedNanos;
    public long bareNanos;
    public long pairs;

    @Setup(Level.Iteration)
    public void reset() {
      guardedNanos = bareNanos = pairs = 0;
    }
  }

  @Setup
  public void start() throws IOException {
    guarded = new Shop(true);
    bare = new Shop(false);
    if (!Arrays.equals(guarded.get(page).body(), bare.get(page).body())) {
      throw new IllegalStateException("The two applications answer " + page + " differently");
    }
  }

  @TearDown
  public void stop() {
    guarded.close();
    bare.close();
  }

  @Benchmark
  public void pair(Totals totals) throws IOException {
    if (totals.pairs++ % 2 == 0) {
      totals.guardedNanos += time(guarded);
      totals.bareNanos += time(bare);
    } else {
      totals.bareNanos += time(bare);
      totals.guardedNanos += time(guarded);
    }
  }

  private long time(Shop shop) throws IOException {
    long start = System.nanoTime();
    int status = shop.get(page).status();
    if (status != 200) {
      throw new IllegalStateException(page + " answered " + status);
    }
    return System.nanoTime() - start;
  }
}

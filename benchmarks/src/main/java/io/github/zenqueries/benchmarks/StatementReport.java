package io.github.zenqueries.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs {@link StatementBenchmark} on one thread and on two. Errors are JMH's 99.9% intervals. */
final class StatementReport {
  private StatementReport() {}

  static void print(List<String> drivers) throws RunnerException {
    List<RunResult> results =
        new ArrayList<>(
            new Runner(options().param("driver", drivers.toArray(String[]::new)).build()).run());
    if (drivers.contains("idle")) {
      results.addAll(
          new Runner(
                  options()
                      .threads(2)
                      .param("driver", "idle")
                      .param("rows", "1")
                      .param("wrapper", "raw", "zen")
                      .build())
              .run());
    }
    System.out.println("| Driver | Rows | Threads | Wrapper | ns | Bytes |");
    for (RunResult result : results) {
      BenchmarkParams run = result.getParams();
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %d | %s | %.1f ± %.1f | %.0f |%n",
          run.getParam("driver"),
          run.getParam("rows"),
          run.getThreads(),
          run.getParam("wrapper"),
          result.getPrimaryResult().getScore(),
          result.getPrimaryResult().getScoreError(),
          Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
              .getScore());
    }
  }

  private static ChainedOptionsBuilder options() {
    return new OptionsBuilder()
        .include(StatementBenchmark.class.getSimpleName())
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true);
  }
}

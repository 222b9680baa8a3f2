package io.github.zenqueries.benchmarks;

import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.util.ListStatistics;

/** Runs {@link PageBenchmark}. The error is the 99.9% interval of the ratio over all iterations. */
final class PageReport {
  private PageReport() {}

  static void print() throws RunnerException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(PageBenchmark.class.getSimpleName())
                    .shouldFailOnError(true)
                    .build())
            .run();
    System.out.println("| Page | Without, ms | With, ms | Ratio |");
    for (RunResult result : results) {
      ListStatistics bare = new ListStatistics();
      ListStatistics guarded = new ListStatistics();
      ListStatistics ratio = new ListStatistics();
      result.getBenchmarkResults().stream()
          .flatMap(fork -> fork.getIterationResults().stream())
          .forEach(
              iteration -> {
                bare.addValue(total(iteration, "bareNanos") / total(iteration, "pairs") / 1e6);
                guarded.addValue(
                    total(iteration, "guardedNanos") / total(iteration, "pairs") / 1e6);
                ratio.addValue(total(iteration, "guardedNanos") / total(iteration, "bareNanos"));
              });
      System.out.printf(
          Locale.ROOT,
          "| %s | %.3f | %.3f | %.3f ± %.3f |%n",
          result.getParams().getParam("page"),
          bare.getMean(),
          guarded.getMean(),
          ratio.getMean(),
          ratio.getMeanErrorAt(0.999));
    }
  }

  private static double total(IterationResult iteration, String counter) {
    return Objects.requireNonNull(iteration.getSecondaryResults().get(counter)).getScore();
  }
}

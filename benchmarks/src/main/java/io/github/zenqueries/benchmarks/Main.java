package io.github.zenqueries.benchmarks;

import java.util.List;

/** Runs the measurement named on the command line. Further arguments choose drivers or pages. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws Exception {
    List<String> more = List.of(arguments).subList(1, arguments.length);
    switch (arguments[0]) {
      case "statements" -> StatementReport.print(more.isEmpty() ? List.of("idle", "h2") : more);
      case "pages" -> PageReport.print(more.isEmpty() ? PageReport.CLEAN : more);
      case "logged-pages" -> PageReport.print(PageReport.LOGGED);
      case "loading" -> LoadingReport.printWays();
      case "batched-pages" -> LoadingReport.printPages();
      case "repeats" -> RepeatReport.print();
      case "memory" -> Memory.print();
      case "load" -> Load.run(100_000);
      case "short-load" -> Load.run(5_000);
      default ->
          throw new IllegalArgumentException(
              "Unknown measurement \""
                  + arguments[0]
                  + "\": use statements, pages, logged-pages, loading, batched-pages, repeats, memory, load or short-load");
    }
  }
}

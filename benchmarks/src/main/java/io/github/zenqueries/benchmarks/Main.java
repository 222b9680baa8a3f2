package io.github.zenqueries.benchmarks;

/** Runs the measurements named on the command line and prints their figures. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws Exception {
    switch (arguments[0]) {
      case "speed" -> {
        StatementReport.print();
        PageReport.print();
      }
      case "statements" -> StatementReport.print();
      case "pages" -> PageReport.print();
      case "memory" -> Memory.print();
      case "load" -> Load.run(100_000);
      case "short-load" -> Load.run(5_000);
      default ->
          throw new IllegalArgumentException(
              "Unknown measurement \""
                  + arguments[0]
                  + "\": use speed, statements, pages, memory, load or short-load");
    }
  }
}

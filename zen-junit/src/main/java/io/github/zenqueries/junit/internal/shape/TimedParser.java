package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.junit.internal.text.ReportText;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import net.sf.jsqlparser.parser.CCJSqlParser;
import net.sf.jsqlparser.parser.CCJSqlParserConstants;
import net.sf.jsqlparser.parser.ParseException;
import net.sf.jsqlparser.parser.StringProvider;
import net.sf.jsqlparser.statement.Statement;

/** Runs JSqlParser within a time limit, once for each text, and leaves no thread behind. */
final class TimedParser {
  static final String THREAD_NAME = "zen-junit-parser";

  private final Duration limit;
  private final Map<String, Statement> parsed = new HashMap<>();
  private final Map<String, UnparsableSqlException> rejected = new HashMap<>();

  TimedParser(Duration limit) {
    this.limit = limit;
  }

  Statement parse(String sql) throws UnparsableSqlException {
    UnparsableSqlException known = rejected.get(sql);
    if (known != null) {
      throw known;
    }
    Statement statement = parsed.get(sql);
    if (statement == null) {
      try {
        statement = parseOnWorker(sql);
      } catch (UnparsableSqlException e) {
        rejected.put(sql, e);
        throw e;
      }
      parsed.put(sql, statement);
    }
    return statement;
  }

  private Statement parseOnWorker(String sql) throws UnparsableSqlException {
    // The simple grammar is far quicker on nested expressions, but it does not cover them all.
    Parser simple = new Parser(sql, false);
    Parser complex = new Parser(sql, true);
    FutureTask<Statement> task =
        new FutureTask<>(
            () -> {
              try {
                return simple.Statement();
              } catch (ParseException e) {
                return complex.Statement();
              }
            });
    Thread worker = new Thread(task, THREAD_NAME);
    worker.setDaemon(true);
    worker.start();
    boolean interrupted = false;
    try {
      return task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      throw new UnparsableSqlException(
          e.getCause() instanceof ParseException cause
              ? String.valueOf(cause.getMessage())
              : "the parser failed with " + e.getCause());
    } catch (TimeoutException e) {
      throw new UnparsableSqlException("the parser took more than " + limit.toMillis() + " ms");
    } catch (InterruptedException e) {
      interrupted = true;
      throw new UnparsableSqlException("the thread was interrupted");
    } finally {
      while (worker.isAlive()) {
        simple.abort();
        complex.abort();
        try {
          worker.join(10);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static final class Parser extends CCJSqlParser {
    private final net.sf.jsqlparser.parser.Token first = token;

    Parser(String sql, boolean complex) {
      super(new StringProvider(sql));
      withAllowComplexParsing(complex);
    }

    /**
     * JSqlParser's look-ahead can take exponential time, and in much of it neither an interrupt nor
     * the parser's own flag is checked. It does stop when every token has become the end of input.
     */
    void abort() {
      for (var read = first; read != null; read = read.next) {
        read.kind = CCJSqlParserConstants.EOF;
      }
    }

    /** The original repeats all look-ahead in order to list the tokens that could have followed. */
    @Override
    public ParseException generateParseException() {
      String next = getToken(1).image;
      return new ParseException(
          next.isEmpty() ? "unexpected end" : "unexpected syntax at " + ReportText.value(next));
    }
  }
}

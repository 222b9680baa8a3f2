package example;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** What the library logs while this is open. */
public final class LogLines extends Handler implements AutoCloseable {
  private final Logger logger = Logger.getLogger("io.github.zenqueries");
  private final List<LogRecord> records = new CopyOnWriteArrayList<>();

  public LogLines() {
    logger.addHandler(this);
  }

  List<String> infos() {
    return at(Level.INFO);
  }

  /** Leaves out the violations. */
  public List<String> warnings() {
    return at(Level.WARNING).stream().filter(line -> !line.startsWith("Query refused")).toList();
  }

  private List<String> at(Level level) {
    return records.stream()
        .filter(record -> record.getLevel().equals(level))
        .map(LogRecord::getMessage)
        .toList();
  }

  @Override
  public void publish(LogRecord record) {
    records.add(record);
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    logger.removeHandler(this);
  }
}

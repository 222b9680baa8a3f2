package io.github.zenqueries.internal.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.zenqueries.Site;
import io.github.zenqueries.internal.text.OneLine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses and writes a baseline file: the line {@code zen-queries baseline 1}, then entries such as
 * {@code orders.html -> Order.items}. Each {@code #} comment is tied to the entry below or beside
 * it, so that it survives sorting.
 */
public final class BaselineFile {
  static final int MAX_BYTES = 4 << 20;
  private static final int VERSION = 1;
  private static final String HEADER = "zen-queries baseline ";
  private static final Pattern HEADER_LINE =
      Pattern.compile(HEADER + "(\\d{1,9})", Pattern.CASE_INSENSITIVE);
  private static final Pattern CONFLICT = Pattern.compile("(<{7}|={7}|>{7}|\\|{7})( .*)?");

  /** The comments of one line. */
  private static final class Comments {
    final List<String> above = new ArrayList<>();
    String beside = "";
  }

  private final Comments header = new Comments();
  private final SortedMap<Site, Comments> entries = new TreeMap<>();

  /** Comments with no line below them, so far. */
  private final List<String> loose = new ArrayList<>();

  private boolean hasHeader;
  private String newline = "\n";

  public static BaselineFile read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (NoSuchFileException e) {
      throw new UncheckedIOException(
          "The baseline " + file + " does not exist. Record it first, or correct its location.", e);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  public static BaselineFile read(InputStream in, String name) {
    byte[] bytes;
    try {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new IllegalArgumentException(
          name + " is larger than the 4 MiB that a baseline may hold");
    }
    String text = new String(bytes, charsetOf(bytes));
    BaselineFile file = new BaselineFile();
    file.newline = text.contains("\r\n") ? "\r\n" : "\n";
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      try {
        file.parse(line);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            name + ":" + number + ": " + e.getMessage() + ": " + OneLine.of(line, 200));
      }
    }
    return file;
  }

  private static UncheckedIOException unreadable(String name, IOException cause) {
    return new UncheckedIOException(
        "Cannot read the baseline " + name + ": " + cause.getMessage(), cause);
  }

  /** Tells UTF-16 from UTF-8 by the first two bytes, which are a byte-order mark or ASCII. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    if (bytes[0] == (byte) 0xFE || bytes[0] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return bytes[0] == (byte) 0xFF || bytes[1] == 0 ? StandardCharsets.UTF_16LE : UTF_8;
  }

  private void parse(String line) {
    if (line.indexOf('\uFFFD') >= 0 || line.indexOf(0) >= 0) {
      throw new IllegalArgumentException("not UTF-8 or UTF-16; save the file as UTF-8");
    }
    int hash = line.indexOf('#');
    String comment = hash < 0 ? "" : line.substring(hash).strip();
    String content = OneLine.of(hash < 0 ? line : line.substring(0, hash), Integer.MAX_VALUE);
    if (content.isEmpty()) {
      if (!comment.isEmpty()) {
        loose.add(comment);
      }
      return;
    }
    Comments comments = commentsOf(content);
    comments.above.addAll(loose);
    loose.clear();
    if (comments.beside.isEmpty()) {
      comments.beside = comment;
    } else if (!comment.isEmpty()) {
      comments.above.add(comment);
    }
  }

  private Comments commentsOf(String content) {
    if (CONFLICT.matcher(content).matches()) {
      throw new IllegalArgumentException(
          "merge-conflict marker; keep the lines of both sides and delete the markers");
    }
    Matcher version = HEADER_LINE.matcher(content);
    if (version.matches()) {
      if (Integer.parseInt(version.group(1)) != VERSION) {
        throw new IllegalArgumentException(
            "this release reads format "
                + VERSION
                + " only; a newer format needs a newer zen-queries");
      }
      hasHeader = true;
      return header;
    }
    if (!hasHeader) {
      throw new IllegalArgumentException(
          "expected \"" + HEADER + VERSION + "\" before the first entry");
    }
    String[] parts = content.split("->", -1);
    if (parts.length != 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw new IllegalArgumentException("expected \"place -> cause\"");
    }
    return add(new Site(parts[0], parts[1]));
  }

  private Comments add(Site site) {
    return entries.computeIfAbsent(site, key -> new Comments());
  }

  void addAll(Collection<Site> sites) {
    sites.forEach(this::add);
  }

  public Set<Site> sites() {
    return entries.keySet();
  }

  /** The file in UTF-8, sorted, with the line ends that it had. */
  byte[] toBytes() {
    StringBuilder text = new StringBuilder();
    write(text, HEADER + VERSION, header);
    entries.forEach((site, comments) -> write(text, site.toString(), comments));
    loose.forEach(comment -> text.append(comment).append(newline));
    return text.toString().getBytes(UTF_8);
  }

  private void write(StringBuilder text, String content, Comments comments) {
    comments.above.forEach(comment -> text.append(comment).append(newline));
    text.append(content)
        .append(comments.beside.isEmpty() ? "" : " " + comments.beside)
        .append(newline);
  }
}

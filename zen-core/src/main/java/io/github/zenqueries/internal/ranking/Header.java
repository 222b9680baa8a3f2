package io.github.zenqueries.internal.ranking;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.zenqueries.Violation.Outcome;
import io.github.zenqueries.internal.explain.PrefetchAnnotation;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The comment at the top of a report. It marks the file as ours, and holds the {@link Contents} for
 * the next writer, as one line of URL-encoded words. A list is its length and then its elements.
 */
final class Header {
  private static final String MARK = "<!DOCTYPE html><!-- zen-queries report ";
  private static final String FORMAT = "1";

  private Header() {}

  static String of(Contents contents) {
    Writer out = new Writer();
    out.words(FORMAT, contents.unlisted());
    out.list(contents.owners(), out::words);
    out.list(contents.findings(), out::finding);
    return MARK + out.line + " -->\n";
  }

  /**
   * Empty if the file is absent or empty, or is a report that is damaged or in another format.
   *
   * @throws IOException if it is anything else, which must not be overwritten
   */
  static Contents read(Path file) throws IOException {
    if (!Files.exists(file)) {
      return Contents.EMPTY;
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is no regular file. Name one, such as target/zen-report.html");
    }
    try (BufferedReader text = Files.newBufferedReader(file, ISO_8859_1)) {
      char[] start = new char[MARK.length()];
      if (text.read(start) > 0 && !MARK.equals(new String(start))) {
        throw new IOException("the file is not a zen-queries report. Move it, or name another");
      }
      Reader in = new Reader(Objects.requireNonNullElse(text.readLine(), ""));
      return in.word().equals(FORMAT) ? in.contents() : Contents.EMPTY;
    } catch (IllegalArgumentException | NoSuchElementException damaged) {
      return Contents.EMPTY;
    }
  }

  private static final class Writer {
    final StringJoiner line = new StringJoiner(" ");

    void finding(Finding finding) {
      words(finding.key().endpoint(), finding.key().site());
      Finding.Example example = finding.example();
      words(example.repeat(), example.cause(), example.position(), example.expression());
      words(example.trigger(), example.maskedSql());
      Finding.Counts counts = finding.counts();
      list(counts.outcomes(), this::words);
      words(counts.total(), counts.most(), counts.saved());
      list(
          finding.annotations(),
          annotation -> {
            words(annotation.target(), annotation.kotlin());
            list(annotation.paths(), this::words);
          });
      list(
          finding.edits(),
          edit -> {
            words(edit.where(), edit.line());
            list(edit.alternatives(), this::words);
          });
    }

    <T> void list(List<T> elements, Consumer<T> writer) {
      words(elements.size());
      elements.forEach(writer);
    }

    void words(Object... words) {
      for (Object word : words) {
        line.add(URLEncoder.encode(word.toString(), UTF_8));
      }
    }
  }

  private static final class Reader {
    private final Iterator<String> words;

    Reader(String line) {
      words = Arrays.asList(line.split(" ", -1)).iterator();
    }

    Contents contents() {
      long unlisted = number();
      return new Contents(list(this::word), list(this::finding), unlisted);
    }

    private Finding finding() {
      return new Finding(
          new Finding.Key(word(), word()),
          new Finding.Example(flag(), word(), word(), word(), word(), word()),
          new Finding.Counts(list(() -> Outcome.valueOf(word())), number(), number(), number()),
          list(() -> new PrefetchAnnotation(word(), flag(), list(this::word))),
          list(() -> new Finding.Edit(word(), word(), list(this::word))));
    }

    private <T> List<T> list(Supplier<T> reader) {
      List<T> elements = new ArrayList<>();
      for (long left = number(); left > 0; left--) {
        elements.add(reader.get());
      }
      return elements;
    }

    private boolean flag() {
      return Boolean.parseBoolean(word());
    }

    private long number() {
      return Long.parseLong(word());
    }

    String word() {
      return URLDecoder.decode(words.next(), UTF_8);
    }
  }
}

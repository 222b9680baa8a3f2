package io.github.zenqueries.thymeleaf;

import io.github.zenqueries.Position;
import io.github.zenqueries.internal.text.OneLine;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.templateresource.ITemplateResource;

/**
 * Turns Thymeleaf's name and line, such as {@code orders} and 12, into a position such as {@code
 * orders.html:14}, for {@link ExpressionLocator}. It knows the templates that are open in one
 * context.
 */
final class TemplatePositions {
  private static final Pattern SUFFIX = Pattern.compile("([.\\w]+)]?");

  // These last as long as Thymeleaf caches the template.
  private static final Map<TemplateData, String> NAMES =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final Map<TemplateData, ParserComments> COMMENTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final List<TemplateData> open;

  TemplatePositions(ITemplateContext context) {
    open = context.getTemplateStack();
  }

  /** The position for a line that Thymeleaf reports, which leaves out {@link ParserComments}. */
  Position parsed(String template, int line) {
    TemplateData data = find(template);
    if (data == null) {
      return position(template, line);
    }
    ParserComments comments = COMMENTS.get(data);
    if (comments == null) {
      comments = new ParserComments(source(template));
      COMMENTS.put(data, comments);
    }
    return position(template, comments.lineInSource(line));
  }

  /** The position for a line as an editor shows it, or for the whole template if the line is 0. */
  Position position(String template, int line) {
    TemplateData data = find(template);
    if (data == null) {
      return new Position(template, line, null);
    }
    ITemplateResource resource = data.getTemplateResource();
    return new Position(name(template), line, () -> read(resource));
  }

  /** {@code orders.html} for the template {@code orders}. */
  String name(String template) {
    TemplateData data = find(template);
    return data == null
        ? OneLine.of(template, 300)
        : NAMES.computeIfAbsent(
            data,
            key -> OneLine.of(fileName(template, key.getTemplateResource().getDescription()), 300));
  }

  /** The template's text, or an empty string if it cannot be read. */
  String source(String template) {
    return position(template, 0).source().orElse("");
  }

  private @Nullable TemplateData find(String template) {
    for (TemplateData data : open) {
      if (data.getTemplate().equals(template)) {
        return data;
      }
    }
    return null;
  }

  /**
   * Finds the text in the open templates, innermost first. The line is 0 if the text occurs twice.
   */
  Optional<Position> search(String text) {
    for (int i = open.size() - 1; i >= 0; i--) {
      String template = open.get(i).getTemplate();
      String source = source(template);
      int at = source.indexOf(text);
      if (at >= 0) {
        return Optional.of(
            position(template, source.lastIndexOf(text) == at ? 1 + Lines.before(source, at) : 0));
      }
    }
    return Optional.empty();
  }

  /** Adds the resolver's suffix, but not its prefix, which can differ between machines. */
  private static String fileName(String template, String resource) {
    String name = template.startsWith("/") ? template.substring(1) : template;
    String path = resource.replace('\\', '/');
    int at = path.lastIndexOf(name + ".");
    Matcher suffix = SUFFIX.matcher(at < 0 ? "" : path.substring(at + name.length()));
    return suffix.matches() ? name + suffix.group(1) : name;
  }

  private static String read(ITemplateResource resource) throws IOException {
    try (Reader reader = resource.reader()) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    }
  }
}

package io.github.zenqueries.thymeleaf;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.StandardXmlNsTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Adds two attributes to Thymeleaf, and gives every violation its template, line and expression.
 *
 * <pre>{@code
 * <ul zen:disabled>
 *   <li zen:dangerously-enabled th:text="${pizza.toppings.size()}"></li>
 * </ul>
 * }</pre>
 *
 * <p>Each covers its element, the element's other attributes and its body, fragments included.
 * Register the dialect with {@code engine.addDialect(new ZenDialect())}; Spring Boot does so by
 * itself.
 *
 * <p>They also work as {@code data-zen-disabled}, on {@code th:block}, and in the textual modes:
 * {@code [# zen:disabled]...[/]}. They take no value but {@code ""}, {@code "true"} or their own
 * name, for XML's sake. Any other value, or a misspelt name, is an error that gives the line.
 *
 * <p>Where several expressions could be running, all are listed with the line of the first. That
 * happens in comments, and for {@code [[...]]} if another dialect has a pre- or post-processor.
 */
public final class ZenDialect extends AbstractProcessorDialect {
  // Before every th: attribute, but after the layout dialect, which moves attributes between tags.
  private static final int PRECEDENCE = StandardDialect.PROCESSOR_PRECEDENCE - 1;
  private static final Set<TemplateMode> MODES = EnumSet.complementOf(EnumSet.of(TemplateMode.RAW));

  /** Makes the dialect, with the prefix {@code zen}. */
  public ZenDialect() {
    super("Zen", "zen", PRECEDENCE);
  }

  @Override
  public Set<IProcessor> getProcessors(@Nullable String prefix) {
    if (prefix == null || prefix.isBlank()) {
      throw new IllegalArgumentException("ZenDialect needs a prefix");
    }
    Set<IProcessor> processors = new HashSet<>();
    for (TemplateMode mode : MODES) {
      processors.add(new BlockAttributeProcessor(mode, prefix));
      processors.add(new TemplateBoundaries(mode));
      if (!mode.isText()) {
        processors.add(new StandardXmlNsTagProcessor(mode, prefix));
      }
    }
    return processors;
  }
}

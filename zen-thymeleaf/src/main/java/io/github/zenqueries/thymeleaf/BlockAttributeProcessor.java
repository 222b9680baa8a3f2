package io.github.zenqueries.thymeleaf;

import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.AbstractProcessor;
import org.thymeleaf.processor.element.IElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.processor.element.MatchingAttributeName;
import org.thymeleaf.processor.element.MatchingElementName;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Thymeleaf calls this for each element with a {@code zen:} attribute. It rejects a misspelt name
 * or a value, makes sure that a {@link Rendering} is open, and removes the attribute from the
 * output.
 */
final class BlockAttributeProcessor extends AbstractProcessor
    implements IElementTagProcessor, BlockAttributes.Processor {
  private final String prefix;
  private final MatchingAttributeName prefixed;

  BlockAttributeProcessor(TemplateMode mode, String prefix) {
    super(mode, 0);
    this.prefix = prefix;
    this.prefixed = MatchingAttributeName.forAllAttributesWithPrefix(mode, prefix);
  }

  @Override
  public @Nullable MatchingElementName getMatchingElementName() {
    return null;
  }

  @Override
  public MatchingAttributeName getMatchingAttributeName() {
    return prefixed;
  }

  @Override
  public void process(
      ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
    for (IAttribute attribute : tag.getAllAttributes()) {
      AttributeName name = attribute.getAttributeDefinition().getAttributeName();
      if (!prefixed.matches(name)) {
        continue;
      }
      if (BlockAttributes.BLOCKS.containsKey(name.getAttributeName())) {
        check(context, tag, attribute);
        handler.removeAttribute(name);
      } else if (attribute.getAttributeCompleteName().contains(":")
          || isNearMiss(name.getAttributeName())) {
        throw error(
            tag,
            attribute,
            "is unknown. Write " + prefix + ":disabled or " + prefix + ":dangerously-enabled");
      }
    }
  }

  private static void check(
      ITemplateContext context, IProcessableElementTag tag, IAttribute attribute) {
    String value = attribute.getValue();
    if (value != null
        && !value.isBlank()
        && !value.equals("true")
        && !attribute.getAttributeCompleteName().endsWith(value)) {
      throw error(
          tag,
          attribute,
          "takes no value, but has \""
              + value
              + "\". It applies wherever it is written: remove the value or the attribute");
    }
    if (!Rendering.expose(context)) {
      throw error(
          tag, attribute, "cannot guard a template that is rendered in throttled, reactive mode");
    }
  }

  /**
   * True for a likely typo, as in {@code data-zen-disabeld}. Other {@code data-zen-*} attributes
   * may be the application's own.
   */
  private static boolean isNearMiss(String name) {
    return name.startsWith("danger")
        || BlockAttributes.BLOCKS.keySet().stream().anyMatch(known -> isWithin(2, name, known));
  }

  /** Whether so many inserted, deleted or replaced characters can turn one text into the other. */
  private static boolean isWithin(int edits, String a, String b) {
    if (edits < 0 || a.isEmpty() || b.isEmpty()) {
      return a.length() + b.length() <= edits;
    }
    return a.charAt(0) == b.charAt(0)
        ? isWithin(edits, a.substring(1), b.substring(1))
        : isWithin(edits - 1, a.substring(1), b)
            || isWithin(edits - 1, a, b.substring(1))
            || isWithin(edits - 1, a.substring(1), b.substring(1));
  }

  private static TemplateProcessingException error(
      IProcessableElementTag tag, IAttribute attribute, String problem) {
    String message = "The attribute " + attribute.getAttributeCompleteName() + " " + problem;
    return attribute.hasLocation()
        ? new TemplateProcessingException(
            message, attribute.getTemplateName(), attribute.getLine(), attribute.getCol())
        : new TemplateProcessingException(
            message, tag.getTemplateName(), tag.getLine(), tag.getCol());
  }
}

package io.github.zenqueries.thymeleaf;

import io.github.zenqueries.Description;
import io.github.zenqueries.Description.Spot;
import io.github.zenqueries.Position;
import io.github.zenqueries.internal.stack.CallStack;
import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.ProcessorTemplateHandler;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementProcessor;
import org.thymeleaf.util.ProcessorConfigurationUtils;

/**
 * Works out for {@link Rendering} which expression ran a statement, such as <code>
 * ${order.customer.name}</code> at {@code orders.html:14}. Thymeleaf does not say, so the open
 * elements give the candidates, and its processors on the stack narrow them down.
 */
final class ExpressionLocator {
  private static final Pattern INLINED = Pattern.compile("(?s)\\[[\\[(](.*?)[\\])]]");

  /**
   * For each method of {@link ProcessorTemplateHandler} that runs {@code [[...]]}, the parts of the
   * source in which that expression can stand.
   */
  private static final Map<String, Pattern> INLINED_IN =
      Map.of(
          "handleComment",
          Pattern.compile("(?s)<!--.*?-->"),
          "handleCDATASection",
          Pattern.compile("(?s)<!\\[CDATA\\[.*?]]>"),
          "handleText",
          Pattern.compile("(?s).+"));

  private static final Set<String> INCLUDING = Set.of("insert", "replace", "include");

  private final List<IProcessableElementTag> elements;
  private final TemplatePositions templates;
  private final String template;

  private final List<StackFrame> stack;

  ExpressionLocator(ITemplateContext context, List<StackFrame> stack) {
    this.elements = context.getElementStack();
    this.templates = new TemplatePositions(context);
    this.template = context.getTemplateData().getTemplate();
    this.stack = stack;
  }

  /**
   * Reading the stack is slow. So if the innermost element tells the template's name, which is all
   * that a site needs, the expression is looked for only when a report asks for it.
   */
  void describe(Description description) {
    IProcessableElementTag element = elements.isEmpty() ? null : elements.get(elements.size() - 1);
    if (element != null && isFromOneTemplate(element)) {
      String name = templates.name(element.getTemplateName());
      description.template(name, () -> candidates(element), () -> includers(name));
      return;
    }
    List<Spot> spots = candidates(element);
    if (!spots.isEmpty()) {
      String name = spots.get(0).position().name();
      description.template(spots, includers(name));
    }
  }

  /**
   * False if an attribute was written in another template than its tag, as happens when the layout
   * dialect merges a page's {@code <body>} into the layout's.
   */
  private static boolean isFromOneTemplate(IProcessableElementTag element) {
    if (!element.hasLocation()) {
      return false;
    }
    for (IAttribute attribute : element.getAllAttributes()) {
      if (attribute.getAttributeDefinition().hasAssociatedProcessors()
          && !(attribute.hasLocation()
              && attribute.getTemplateName().equals(element.getTemplateName()))) {
        return false;
      }
    }
    return true;
  }

  private List<Spot> candidates(@Nullable IProcessableElementTag element) {
    Pattern inlinedIn = inlinedIn();
    if (inlinedIn != null) {
      return inlined(inlinedIn, element);
    }
    return element == null ? List.of() : spots(element);
  }

  /**
   * The pattern from {@link #INLINED_IN} if Thymeleaf is handling text or a comment, and null if it
   * is handling a tag.
   */
  private @Nullable Pattern inlinedIn() {
    StackFrame event = CallStack.first(stack, ExpressionLocator::handlesAnEvent);
    return event == null ? null : INLINED_IN.get(event.getMethodName());
  }

  private static boolean handlesAnEvent(StackFrame frame) {
    return frame.getDeclaringClass() == ProcessorTemplateHandler.class;
  }

  /**
   * An inlined expression, {@code [[...]]}, has no element of its own. So every one from the line
   * of the enclosing element on is a candidate.
   */
  private List<Spot> inlined(Pattern container, @Nullable IProcessableElementTag enclosing) {
    String name =
        enclosing != null && enclosing.hasLocation() ? enclosing.getTemplateName() : template;
    int from = enclosing == null ? 0 : templates.parsed(name, enclosing.getLine()).line();
    String source = templates.source(name);
    List<Spot> spots =
        container
            .matcher(source)
            .results()
            .flatMap(part -> INLINED.matcher(source).region(part.start(), part.end()).results())
            .map(
                found ->
                    new Spot(
                        templates.position(name, 1 + Lines.before(source, found.start())),
                        found.group(1)))
            .filter(spot -> spot.position().line() >= from)
            .toList();
    return spots.isEmpty() ? List.of(new Spot(templates.position(name, 0), null)) : spots;
  }

  private List<Spot> spots(IProcessableElementTag element) {
    List<IAttribute> running =
        Stream.of(element.getAllAttributes()).filter(this::mayBeRunning).toList();
    if (running.isEmpty()) {
      return element.hasLocation() ? List.of(new Spot(position(element), null)) : List.of();
    }
    return running.stream()
        .map(attribute -> new Spot(position(element, attribute), attribute.getValue()))
        .toList();
  }

  /**
   * False for a plain attribute, and for {@code th:if} while the stack shows the processor of
   * {@code th:text}. If the stack shows no processor, every processed attribute may be running.
   */
  private boolean mayBeRunning(IAttribute attribute) {
    if (attribute.getValue() == null
        || !attribute.getAttributeDefinition().hasAssociatedProcessors()
        || BlockAttributes.isOurs(attribute)) {
      return false;
    }
    for (StackFrame frame : stack) {
      if (handlesAnEvent(frame)) {
        break;
      }
      Class<?> type = frame.getDeclaringClass();
      if (IElementProcessor.class.isAssignableFrom(type)
          && type.getEnclosingClass() != ProcessorConfigurationUtils.class) {
        return BlockAttributes.isProcessedBy(attribute, type);
      }
      if (type.getName().endsWith(".IteratedGatheringModelProcessable")) {
        return name(attribute).equals("each");
      }
    }
    return true;
  }

  /** The places, among the elements around the expression, where one template inserts another. */
  private List<Position> includers(String innermost) {
    int depth = elements.size() - (inlinedIn() == null ? 1 : 0);
    List<Position> includers = new ArrayList<>();
    String inside = innermost;
    for (int i = depth - 1; i >= 0; i--) {
      IProcessableElementTag element = elements.get(i);
      // With layout:decorate the layout includes the page, so this element is no includer.
      if (!element.hasLocation() || has(element, Set.of("decorate"))) {
        continue;
      }
      Position position = position(element);
      if (!position.name().equals(inside) || has(element, INCLUDING)) {
        if (includers.isEmpty() || !isSameLine(includers.get(includers.size() - 1), position)) {
          includers.add(position);
        }
        inside = position.name();
      }
    }
    return includers;
  }

  private static boolean isSameLine(Position a, Position b) {
    return a.line() == b.line() && a.name().equals(b.name());
  }

  private Position position(IProcessableElementTag element) {
    return templates.parsed(element.getTemplateName(), element.getLine());
  }

  /** An attribute that the layout dialect has moved to another tag has lost its location. */
  private Position position(IProcessableElementTag element, IAttribute attribute) {
    return attribute.hasLocation()
        ? templates.parsed(attribute.getTemplateName(), attribute.getLine())
        : templates
            .search(attribute.getValue())
            .orElseGet(
                () -> element.hasLocation() ? position(element) : new Position("unknown", 0, null));
  }

  private static boolean has(IProcessableElementTag element, Set<String> names) {
    return Stream.of(element.getAllAttributes())
        .anyMatch(
            attribute ->
                attribute.getAttributeDefinition().hasAssociatedProcessors()
                    && names.contains(name(attribute)));
  }

  private static String name(IAttribute attribute) {
    return attribute.getAttributeDefinition().getAttributeName().getAttributeName();
  }
}

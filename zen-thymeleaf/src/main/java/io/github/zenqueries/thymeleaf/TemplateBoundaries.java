package io.github.zenqueries.thymeleaf;

import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.ITemplateEnd;
import org.thymeleaf.model.ITemplateStart;
import org.thymeleaf.processor.templateboundaries.AbstractTemplateBoundariesProcessor;
import org.thymeleaf.processor.templateboundaries.ITemplateBoundariesStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Thymeleaf calls this at the start and end of a template, and it opens and closes the {@link
 * Rendering}. Thymeleaf also calls it for an inlined script within a template; those calls are
 * ignored.
 */
final class TemplateBoundaries extends AbstractTemplateBoundariesProcessor {
  TemplateBoundaries(TemplateMode mode) {
    super(mode, 0);
  }

  @Override
  public void doProcessTemplateStart(
      ITemplateContext context, ITemplateStart start, ITemplateBoundariesStructureHandler handler) {
    if (isOutermost(context)) {
      Rendering.started(context);
    }
  }

  @Override
  public void doProcessTemplateEnd(
      ITemplateContext context, ITemplateEnd end, ITemplateBoundariesStructureHandler handler) {
    if (isOutermost(context)) {
      Rendering.ended(context);
    }
  }

  private static boolean isOutermost(ITemplateContext context) {
    return context instanceof IEngineContext engine && engine.level() == 1;
  }
}

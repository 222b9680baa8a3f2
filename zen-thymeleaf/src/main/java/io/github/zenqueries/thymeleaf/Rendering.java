package io.github.zenqueries.thymeleaf;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Block;
import io.github.zenqueries.Description;
import io.github.zenqueries.internal.former.FormerlyNamed;
import io.github.zenqueries.internal.scope.Abandonable;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.scope.TemplateHost;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * One run of a template, which answers the guard from the engine's live context.
 *
 * <p>Thymeleaf has no finally, so a template that throws abandons its scope. The scope around it
 * clears it away; until then, and where there is none, it asks the stack whether it is still
 * running before it has any effect. A pre-processor could supply the finally, but having one stops
 * Thymeleaf from compiling {@code [[...]]} into elements, which changes the output of clean pages.
 */
final class Rendering implements Abandonable, FormerlyNamed {
  /** Keeps a rendering that its thread holds only weakly for as long as its context lives. */
  private static final Map<ITemplateContext, Rendering> KEPT =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final WeakReference<ITemplateContext> context;
  private final @Nullable Rendering outer;
  private final int depth;

  /** Whether the scope around this one ends as soon as the template fails. */
  private final boolean hosted;

  private @Nullable OpenScope scope;

  private Rendering(ITemplateContext context, @Nullable Rendering outer) {
    this.context = new WeakReference<>(context);
    this.outer = outer;
    this.depth = outer == null ? 1 : outer.depth + 1;
    this.hosted =
        Adapter.innermost(Adapter.class) instanceof TemplateHost host && host.endsWithItsTemplate();
  }

  /**
   * Without a scope around the template there is no one to describe a statement to, so nothing is
   * opened yet.
   */
  static void started(ITemplateContext context) {
    if (Adapter.innermost(Adapter.class) != null) {
      open(context);
    }
  }

  /** Makes sure that the guard sees the context from now on. False if that cannot be done. */
  static boolean expose(ITemplateContext context) {
    if (of(context) != null) {
      return true;
    }
    if (EngineStack.isThrottled()) {
      return false;
    }
    open(context);
    return true;
  }

  static void ended(ITemplateContext context) {
    Rendering rendering = of(context);
    if (rendering != null && rendering.scope != null) {
      rendering.scope.close();
    }
  }

  private static void open(ITemplateContext context) {
    Rendering outer = Adapter.innermost(Rendering.class);
    while (outer != null
        && (outer.context.refersTo(null) || !EngineStack.isRunning(outer.depth + 1))) {
      outer.abandon();
      outer = outer.outer;
    }
    Rendering rendering = new Rendering(context, outer);
    Adapter around = Adapter.innermost(Adapter.class);
    if (around == null || around instanceof Rendering) {
      KEPT.put(context, rendering);
    }
    rendering.scope = OpenScope.open(rendering);
  }

  private static @Nullable Rendering of(ITemplateContext context) {
    Rendering rendering = Adapter.innermost(Rendering.class);
    while (rendering != null && !rendering.context.refersTo(context)) {
      rendering = rendering.outer;
    }
    return rendering;
  }

  /** Null once the template has thrown. */
  private @Nullable ITemplateContext running() {
    ITemplateContext held = context.get();
    return held != null && (hosted || EngineStack.isRunning(depth)) ? held : null;
  }

  private void abandon() {
    context.clear();
    if (scope != null && OpenScope.innermost() == scope) {
      scope.discard();
    }
  }

  @Override
  public boolean isAbandoned() {
    return running() == null;
  }

  @Override
  public @Nullable Block block() {
    ITemplateContext held = context.get();
    Block block = held == null ? null : BlockAttributes.inForce(held.getElementStack());
    return block == null || isAbandoned() ? null : block;
  }

  @Override
  public String neighbouringText() {
    ITemplateContext running = running();
    List<IProcessableElementTag> elements = running == null ? List.of() : running.getElementStack();
    return elements.isEmpty()
        ? ""
        : String.join(" ", elements.get(elements.size() - 1).getAttributeMap().values());
  }

  @Override
  public Class<?> frame() {
    return TemplateEngine.class;
  }

  @Override
  public void describe(Description description) {
    ITemplateContext running = description.hasPosition() ? null : running();
    if (running != null) {
      description.variables(
          name -> name.equals("*") ? running.getSelectionTarget() : running.getVariable(name));
      new ExpressionLocator(running, description.frames()).describe(description);
    }
  }
}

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
 * The adapter for one run of a template. {@link TemplateBoundaries} opens and closes its scope. The
 * guard asks it for the block in force and for the position of a statement, and it answers from
 * Thymeleaf's live context.
 *
 * <p>Thymeleaf does not report the end of a template that throws, so that scope stays open until
 * the scope around it closes. Until then, or if there is none around it, the rendering checks on
 * the stack that its template is still running before it has any effect. A pre-processor could
 * report the failure, but having one stops Thymeleaf from compiling {@code [[...]]} into elements,
 * which changes the output of clean pages.
 */
final class Rendering implements Abandonable, FormerlyNamed {
  /**
   * A thread holds its outermost scope weakly. This keeps such a rendering from being collected
   * while Thymeleaf still uses its context.
   */
  private static final Map<ITemplateContext, Rendering> KEPT =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final WeakReference<ITemplateContext> context;
  private final @Nullable Rendering outer;

  /** 1 for a page, 2 for a template that is processed while that page runs, and so on. */
  private final int depth;

  /**
   * True inside a {@link TemplateHost}, such as a guarded view, that closes as soon as the template
   * throws. The stack then need not be checked.
   */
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
   * Opens a scope for the template if it runs inside another scope, such as a guarded view.
   * Otherwise none is needed until a {@code zen:} attribute calls {@link #expose}.
   */
  static void started(ITemplateContext context) {
    if (Adapter.innermost(Adapter.class) != null) {
      open(context);
    }
  }

  /**
   * Opens a scope for the template unless it has one. False in throttled (reactive) mode, where a
   * template may move between threads and so cannot be guarded.
   */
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

  /** First drops the renderings that templates which threw have left on this thread. */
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

  /** The template's context, or null once the template has thrown. */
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

package io.github.zenqueries.spring.internal.view;

import io.github.zenqueries.Description;
import io.github.zenqueries.Description.Spot;
import io.github.zenqueries.Position;
import io.github.zenqueries.internal.former.FormerlyNamed;
import io.github.zenqueries.internal.scope.TemplateHost;
import io.github.zenqueries.internal.stack.CallStack;
import io.github.zenqueries.jsp.JspPositions;
import io.github.zenqueries.spring.internal.response.ResponseBan;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.StackWalker.StackFrame;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.view.AbstractUrlBasedView;
import org.springframework.web.servlet.view.InternalResourceView;

/**
 * The ban around one rendering of a view, made by {@link GuardedView}. It gives a violation its
 * line in a JSP, FreeMarker or JTE template or, if no engine has given a position, the view's name.
 */
final class ViewRendering extends ResponseBan implements TemplateHost, FormerlyNamed {
  private static final String THYMELEAF = "org.thymeleaf.";
  private static final String FREEMARKER = "freemarker.core.Environment";

  /** Packages whose views never forward the request. An application's subclass of one might. */
  private static final List<String> SELF_CONTAINED =
      List.of(
          THYMELEAF,
          "org.springframework.web.servlet.view.freemarker.",
          "org.springframework.web.servlet.view.groovy.",
          "org.springframework.web.servlet.view.json.",
          "org.springframework.web.servlet.view.xml.",
          "org.springframework.boot.mustache.",
          "org.springframework.boot.web.servlet.view.");

  private final View view;
  private final String name;
  private final boolean thymeleaf;
  private final boolean selfContained;
  private final Map<String, ?> model;

  /** Read before rendering, because a template keeps its own variables there too. */
  private final Map<String, Object> requestAttributes = new TreeMap<>();

  ViewRendering(
      View view,
      String name,
      @Nullable Map<String, ?> model,
      HttpServletRequest request,
      HttpServletResponse response) {
    super(request, response, mayClose(view));
    String viewClass = view.getClass().getName();
    this.view = view;
    this.name = name;
    this.thymeleaf = viewClass.startsWith(THYMELEAF);
    this.selfContained = SELF_CONTAINED.stream().anyMatch(viewClass::startsWith);
    this.model = model == null ? Map.of() : model;
    for (String attribute : Collections.list(request.getAttributeNames())) {
      if (attribute.indexOf('.') < 0) { // the others are those of frameworks
        requestAttributes.put(attribute, request.getAttribute(attribute));
      }
    }
    hold.start();
  }

  /**
   * Whether the view might close the response as it fails, and so needs a wrapped one. Thymeleaf
   * and JSP views never do. A JSP must not get a wrapper needlessly, because containers end a
   * forward differently for a wrapped response.
   */
  private static boolean mayClose(View view) {
    return !(view instanceof InternalResourceView)
        && !view.getClass().getName().startsWith(THYMELEAF);
  }

  void render(@Nullable Map<String, ?> model) throws Exception {
    HttpServletRequest input = selfContained ? request : hold.inPlaceOf(request);
    run(() -> view.render(model, input, output()));
  }

  @Override
  public Map<String, ?> model() {
    Map<String, Object> all = new LinkedHashMap<>(model);
    requestAttributes.forEach(all::putIfAbsent);
    return all;
  }

  @Override
  public boolean endsWithItsTemplate() {
    return thymeleaf;
  }

  /**
   * False for a statement of a controller that this view has forwarded to, which may query. A JSP
   * or another guarded view behind the forward is covered again.
   */
  @Override
  public boolean covers(List<StackFrame> frames) {
    if (selfContained) {
      return true;
    }
    StackFrame nearest =
        CallStack.first(
            frames,
            frame ->
                JspPositions.isPage(frame.getDeclaringClass())
                    || isForward(frame)
                    || frame.getDeclaringClass() == ViewRendering.class);
    return nearest == null || !isForward(nearest);
  }

  private static boolean isForward(StackFrame frame) {
    return RequestDispatcher.class.isAssignableFrom(frame.getDeclaringClass())
        && frame.getMethodName().equals("forward");
  }

  @Override
  public void describe(Description description) {
    if (!description.hasPosition() && covers(description.frames())) {
      if (!selfContained) {
        JspPositions.describe(description, request.getServletContext());
      }
      Position whole = new Position(place(), 0, null);
      if (formerViewName() != null) {
        // Given by name, a place would count as never renamed, and its old entries would not admit.
        description.template(List.of(new Spot(whole, null)), List.of());
        return;
      }
      // Baselines hold these sites under the view's name, whichever template is running.
      List<StackFrame> frames = description.frames();
      description.template(
          whole.name(),
          () -> templateLines(frames).stream().limit(1).toList(),
          () -> templateLines(frames).stream().skip(1).map(Spot::position).toList());
    }
  }

  /** The running lines of this view's JTE or FreeMarker templates, innermost first. */
  private static List<Spot> templateLines(List<StackFrame> frames) {
    List<StackFrame> own = frames.stream().takeWhile(frame -> !beginsAt(frame)).toList();
    // By name, because FreeMarkerLines cannot be loaded without FreeMarker.
    return own.stream().anyMatch(frame -> frame.getClassName().equals(FREEMARKER))
        ? FreeMarkerLines.running(frames)
        : JteLines.running(own);
  }

  private String place() {
    return ViewNames.withoutData(name, thymeleaf || view instanceof AbstractUrlBasedView, request);
  }

  @Override
  public @Nullable String formerViewName() {
    return place().equals(name) ? null : name;
  }
}

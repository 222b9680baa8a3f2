package io.github.zenqueries.spring.internal.body;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Block;
import io.github.zenqueries.Description;
import io.github.zenqueries.Zen;
import io.github.zenqueries.spring.internal.errorpage.HeldResponse;
import io.github.zenqueries.spring.internal.response.Endpoints;
import io.github.zenqueries.spring.internal.response.ResponseGuard;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.ResourceHttpMessageConverter;
import org.springframework.http.converter.ResourceRegionHttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * The handling of one return value. It becomes a ban only if the value turns out to be a response
 * body.
 */
public final class BodyWriting extends ResponseGuard {
  private final @Nullable Object returned;
  private boolean started;

  /**
   * The serializer's open objects and arrays, innermost first; null until it has begun to write.
   */
  private Supplier<@Nullable List<JsonPath.Step>> steps = () -> null;

  public BodyWriting(
      @Nullable Object returned, HttpServletRequest request, HttpServletResponse response) {
    super(request, response);
    this.returned = returned instanceof HttpEntity<?> entity ? entity.getBody() : returned;
  }

  /** Offers a serializer. One that is already writing stays: the new one is nested in it. */
  static void follow(Supplier<@Nullable List<JsonPath.Step>> steps) {
    BodyWriting writing = Adapter.innermost(BodyWriting.class);
    if (writing != null && writing.started && writing.steps.get() == null) {
      writing.steps = steps;
    }
  }

  @Override
  public @Nullable Block block() {
    return started ? Block.DISABLED : null;
  }

  @Override
  public void describe(Description description) {
    super.describe(description);
    if (started) {
      JsonPath path =
          JsonPath.of(Objects.requireNonNullElse(steps.get(), List.of()), description.frames());
      description.body(Endpoints.nameOf(request), path.text(), path.shape());
    }
  }

  /**
   * Iterating a collection that is not Hibernate's could use it up, or run a view's function
   * outside the ban. Jackson asks for the size anyway.
   */
  private static void fetch(Object returned) {
    boolean foreign = !returned.getClass().getName().startsWith("org.hibernate.");
    if (foreign && returned instanceof Collection<?> collection) {
      int unused = collection.size();
    } else if (foreign && returned instanceof Map<?, ?> map) {
      int unused = map.size();
    } else {
      Zen.fetch(returned);
    }
  }

  /** The last advice before the converter. */
  public static final class Start implements ResponseBodyAdvice<Object> {
    /** A download may well stream from the database. */
    @Override
    public boolean supports(
        MethodParameter type, Class<? extends HttpMessageConverter<?>> converter) {
      return !ResourceHttpMessageConverter.class.isAssignableFrom(converter)
          && !ResourceRegionHttpMessageConverter.class.isAssignableFrom(converter);
    }

    @Override
    public @Nullable Object beforeBodyWrite(
        @Nullable Object body,
        MethodParameter type,
        MediaType contentType,
        Class<? extends HttpMessageConverter<?>> converter,
        ServerHttpRequest request,
        ServerHttpResponse response) {
      BodyWriting writing = Adapter.innermost(BodyWriting.class);
      if (writing != null && !writing.started) {
        if (writing.returned != null) {
          fetch(writing.returned);
        }
        HeldResponse.hold(writing.response, true);
        writing.started = true;
      }
      return body;
    }
  }
}

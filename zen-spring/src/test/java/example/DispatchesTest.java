package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.spring.ZenFilter;
import io.github.zenqueries.spring.ZenViewResolver;
import io.github.zenqueries.spring.internal.request.ServedRequest;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.servlet.View;

/** What a request keeps from one dispatch to the next. */
class DispatchesTest {
  private final MockHttpServletRequest request = new MockHttpServletRequest("GET", "/first");
  private final MockHttpServletResponse response = new MockHttpServletResponse();

  @ParameterizedTest
  @CsvSource({"REQUEST,/first", "FORWARD,/first", "INCLUDE,/first", "ASYNC,/next", "ERROR,/next"})
  void onlyAnAsyncOrErrorDispatchChangesTheRoute(DispatcherType dispatch, String route) {
    request.setServletPath("/first");
    ServedRequest served = ServedRequest.of(request);
    request.setServletPath("/next");
    request.setDispatcherType(dispatch);

    assertThat(ServedRequest.of(request)).isSameAs(served);
    assertThat(served.requestPath()).isEqualTo(route);
  }

  @Test
  void aRefusalAfterCommitAbortsThePageThoughItIsCaught() {
    assertThat(QueriesDisabledException.findIn(catchThrowable(this::catchALateRefusal)))
        .isPresent();
  }

  @Test
  void aRefusalInAnIncludeIsLeftToTheIncludingPage() {
    request.setAttribute(RequestDispatcher.INCLUDE_REQUEST_URI, "/part");

    assertThat(catchThrowable(this::catchALateRefusal)).isNull();
  }

  private void catchALateRefusal() throws Exception {
    View view = ZenViewResolver.guard(PlainMvc.QUERYING);
    new ZenFilter()
        .doFilter(
            request,
            response,
            (in, out) -> {
              out.flushBuffer();
              Throwable caught = catchThrowable(() -> view.render(Map.of(), request, response));
              assertThat(QueriesDisabledException.findIn(caught)).isPresent();
            });
  }
}

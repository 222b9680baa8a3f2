package example.blog;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.MapAccessor;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import org.springframework.stereotype.Component;

/** Stands in for a developer: runs each printed line, as it is, in the method that it names. */
@Component
public class Edits {
  private static final Pattern FIX = Pattern.compile("in (\\S+): Zen(\\.prefetch\\(.*\\))");

  private final AtomicLong statements = new AtomicLong();
  private volatile List<MatchResult> lines = List.of();

  public void paste(String printed) {
    lines = FIX.matcher(printed).results().toList();
    statements.set(0);
  }

  /** What the pasted lines have run. */
  public long statements() {
    return statements.get();
  }

  /** Ends the method that calls it, whose local variables these are. */
  void here(Object bean, Map<String, ?> variables) {
    String method =
        bean.getClass().getSimpleName()
            + "."
            + StackWalker.getInstance()
                .walk(frames -> frames.skip(1).findFirst())
                .orElseThrow()
                .getMethodName();
    StandardEvaluationContext scope = new StandardEvaluationContext(variables);
    scope.addPropertyAccessor(new MapAccessor());
    try (QueryCapture capture = Zen.capture()) {
      for (MatchResult line : lines) {
        if (line.group(1).equals(method)) {
          new SpelExpressionParser()
              .parseExpression("T(" + Zen.class.getName() + ")" + line.group(2))
              .getValue(scope);
        }
      }
      statements.addAndGet(capture.count());
    }
  }
}

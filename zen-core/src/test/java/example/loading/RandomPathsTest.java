package example.loading;

import static org.assertj.core.api.Assertions.assertThat;

import example.loading.Way.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random data and paths give what plain lazy loading gives, with no more statements. */
class RandomPathsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 8);

  /** Each type's attributes, as {@code name} or {@code name:Type}. */
  private static final Map<String, String> ATTRIBUTES =
      Map.of(
          "Book",
          "blurb preface keywords heroes tags chapters author:Writer artist:Writer"
              + " translators:Writer edition:Edition series:Series publisher:Publisher"
              + " printing:Printing reviews:Review loans:Loan quotes:Quote",
          "Writer",
          "aliases mentor:Writer",
          "Edition",
          "errata colophon",
          "Series",
          "logo shelf:Shelf",
          "Shelf",
          "series:Series",
          "Publisher",
          "offices",
          "Printing",
          "places proofreader:Writer",
          "Review",
          "replies critic:Writer book:Book",
          "Loan",
          "borrower:Writer book:Book",
          "Quote",
          "speaker:Writer");

  @ParameterizedTest
  @MethodSource("example.loading.Library#all")
  void eachWayAgreesWithLazyLoading(Library library) {
    int saved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      Stock stock = new Stock(library, seed, 1 + random.nextInt(12));
      for (int round = 0; round < 3; round++) {
        String[] paths =
            Stream.generate(() -> path(random)).limit(1 + random.nextInt(5)).toArray(String[]::new);
        Result lazy = Way.LAZY.run(library, stock::books, paths);
        for (Way way : Way.ours().toList()) {
          Result result = way.run(library, stock::books, paths);
          String description = way + ", seed " + seed + ", " + List.of(paths);
          assertThat(result.text()).as(description).isEqualTo(lazy.text());
          assertThat(result.statements())
              .as(description)
              .hasSizeLessThanOrEqualTo(lazy.statements().size());
          if (way == Way.BATCHING) {
            // An association whose rows have all come in another's batch has no load to report.
            assertThat(Way.LOGGED.run(library, stock::books, paths).sites())
                .as(description)
                .containsAll(result.sites());
            saved += lazy.statements().size() - result.statements().size();
          }
        }
      }
    }
    assertThat(saved).as("statements that batching saved").isPositive();
  }

  private static String path(Random random) {
    List<String> names = new ArrayList<>();
    String type = "Book";
    while (type != null && (names.isEmpty() || (names.size() < 4 && random.nextInt(4) > 0))) {
      String[] choices = ATTRIBUTES.get(type).split(" ", -1);
      String[] choice = choices[random.nextInt(choices.length)].split(":", -1);
      names.add(choice[0]);
      type = choice.length > 1 ? choice[1] : null;
    }
    return String.join(".", names);
  }
}

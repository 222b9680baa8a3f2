package example.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import example.Hibernates;
import example.Sql;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.jdbc.ZenDataSource;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A step with {@code *}, on 15 categories in four levels. Each also refers to the next one. */
class TreeTest {
  @Entity(name = "Category")
  static class Category {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    Category parent;

    @OneToMany(mappedBy = "parent")
    @OrderBy("id")
    List<Category> children = new ArrayList<>();

    @ManyToMany Set<Category> related = new HashSet<>();

    @ElementCollection List<String> products = new ArrayList<>();

    String outline() {
      return products + "" + children.stream().map(Category::outline).toList();
    }

    String ancestry() {
      return parent == null ? "" + id : parent.ancestry() + "/" + id;
    }
  }

  @AutoClose
  private static final SessionFactory factory =
      Hibernates.open(ZenDataSource.wrap(Sql.h2()), Map.of(), Category.class);

  @AutoClose private final Session session = factory.openSession();

  @BeforeAll
  static void plant() {
    factory.inTransaction(
        writing -> {
          for (long id = 1; id <= 15; id++) {
            Category category = new Category();
            category.id = id;
            category.parent = writing.find(Category.class, id / 2);
            category.products.add("product" + id);
            writing.persist(category);
          }
          for (long id = 1; id <= 15; id++) {
            writing.find(Category.class, id).related.add(writing.find(Category.class, id % 15 + 1));
          }
        });
  }

  private long statementsOf(Category root, String... paths) {
    try (QueryCapture capture = Zen.capture()) {
      Zen.prefetch(root, paths);
      return capture.count();
    }
  }

  @Test
  void aTreeTakesOneStatementForEachLevelAndOneForTheNextStep() {
    String lazy = session.find(Category.class, 1L).outline();
    session.clear();
    Category root = session.find(Category.class, 1L);

    assertThat(statementsOf(root, "children*.products")).isEqualTo(4 + 1);
    assertThat(Zen.callWithQueriesDisabled(root::outline)).isEqualTo(lazy).contains("product15");
  }

  @Test
  void withoutTheStarTheSecondLevelIsStillRefused() {
    Category root = Zen.prefetch(session.find(Category.class, 1L), "products", "children.products");

    assertThat(Sql.refused(() -> Zen.runWithQueriesDisabled(root::outline)).origin().cause())
        .isEqualTo("lazy load of Category.children");
  }

  @Test
  void aToOneRepeatsUpToTheTop() {
    Category leaf = session.find(Category.class, 13L);

    assertThat(statementsOf(leaf, "parent*")).isEqualTo(3);
    assertThat(Zen.callWithQueriesDisabled(leaf::ancestry)).isEqualTo("1/3/6/13");
  }

  @Test
  void aCycleEnds() {
    assertThat(statementsOf(session.find(Category.class, 1L), "related*")).isEqualTo(15);
  }

  @ParameterizedTest
  @CsvSource({
    "products*,is a plain value",
    "children*.product,Category has no attribute \"product\"",
    "*,joined by dots",
    "children**,joined by dots",
    "chil*dren,joined by dots"
  })
  void aStarThatDoesNotFitIsAnError(String path, String reason) {
    Category root = session.find(Category.class, 1L);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Zen.prefetch(root, path))
        .withMessageContainingAll('"' + path + '"', reason);
  }
}

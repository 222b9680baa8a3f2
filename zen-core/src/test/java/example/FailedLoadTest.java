package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.Mode;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.PostLoad;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.Test;

/** Hibernate tells no listener of a load that fails after its statement has run. */
class FailedLoadTest {
  @Entity(name = "Unreadable")
  public static class Unreadable {
    @Id long id;

    @PostLoad
    void fail() {
      throw new IllegalStateException("unreadable");
    }
  }

  @Test
  void leavesNeitherTheSessionNorThePageOnItsThread() throws Exception {
    ZenPolicy policy = ZenPolicy.builder().mode(Mode.LOG).build();
    try (var pool = Database.H2.pool();
        var factory =
            Hibernates.open(ZenDataSource.wrap(pool, policy), Map.of(), Unreadable.class)) {
      Sql.run(pool, "insert into Unreadable values (1)");

      List<WeakReference<?>> gone = failToLoad(factory);
      System.gc();

      assertThat(gone).allMatch(reference -> reference.refersTo(null));
    }
  }

  private static List<WeakReference<?>> failToLoad(SessionFactory factory) {
    try (Session session = factory.openSession()) {
      Page page = new Page("page");
      Unreadable proxy = session.getReference(Unreadable.class, 1L);
      assertThatThrownBy(() -> page.render(() -> Hibernate.initialize(proxy)))
          .hasMessage("unreadable");
      return List.of(new WeakReference<>(session), new WeakReference<>(page));
    }
  }
}

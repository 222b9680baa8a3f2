package example.causes;

import example.EnhancingLoader;
import example.Hibernates;
import io.github.zenqueries.Zen;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.Map;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;

/** Entities as Hibernate's build plugins leave them. */
public final class EnhancedDocs {
  private EnhancedDocs() {}

  @Entity(name = "Writer")
  public static class Writer {
    @Id long id;
    String name = "Ada";

    public String getName() {
      return name;
    }
  }

  @Entity(name = "Doc")
  public static class Doc {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    Writer writer;

    @Basic(fetch = FetchType.LAZY)
    String body = "text";

    public Writer getWriter() {
      return writer;
    }

    public String getBody() {
      return body;
    }
  }

  static Object render(DataSource db, Template template, String... prefetched) throws Exception {
    return new EnhancingLoader(EnhancedDocs.class)
        .loadClass(EnhancedDocs.class.getName())
        .getMethod("renderEnhanced", DataSource.class, Template.class, String[].class)
        .invoke(null, db, template, prefetched);
  }

  public static Object renderEnhanced(DataSource db, Template template, String[] prefetched)
      throws Exception {
    try (SessionFactory factory = Hibernates.open(db, Map.of(), Writer.class, Doc.class);
        Session session = factory.openSession()) {
      factory.inTransaction(
          writing -> {
            Doc doc = new Doc();
            doc.writer = new Writer();
            writing.persist(doc.writer);
            writing.persist(doc);
          });
      Doc doc = session.find(Doc.class, 0L);
      return template.render(prefetched.length == 0 ? doc : Zen.prefetch(doc, prefetched));
    }
  }
}

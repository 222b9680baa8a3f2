package example.causes;

import example.Hibernates;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.Fetch;
import org.hibernate.annotations.FetchMode;

/** A layout's helper, whose query loads a collection with a second select. */
public record EagerMenu(Session session) {
  @Entity(name = "Section")
  static class Section {
    @Id long id;

    @ElementCollection(fetch = FetchType.EAGER)
    @Fetch(FetchMode.SELECT)
    List<String> links = new ArrayList<>(List.of("/"));
  }

  public List<Section> sections() {
    return session.createQuery("from Section", Section.class).list();
  }

  static Object render(DataSource db) throws Exception {
    try (SessionFactory factory = Hibernates.open(db, Map.of(), Section.class);
        Session session = factory.openSession()) {
      factory.inTransaction(writing -> writing.persist(new Section()));
      return new Template("layout.html", "sections").render(new EagerMenu(session));
    }
  }
}

package example.causes;

import example.Hibernates;
import io.github.zenqueries.Zen;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.envers.AuditReaderFactory;
import org.hibernate.envers.Audited;

final class EnversLetters {
  private EnversLetters() {}

  @Entity(name = "Sender")
  @Audited
  public static class Sender {
    @Id long id;
    String name = "Ada";

    public String getName() {
      return name;
    }
  }

  @Entity(name = "Letter")
  @Audited
  public static class Letter {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    Sender sender = new Sender();

    public Sender getSender() {
      return sender;
    }
  }

  static Object render(DataSource db, boolean fetched) throws Exception {
    try (SessionFactory factory = Hibernates.open(db, Map.of(), Sender.class, Letter.class);
        Session session = factory.openSession()) {
      Letter letter = new Letter();
      factory.inTransaction(writing -> List.of(letter.sender, letter).forEach(writing::persist));
      Letter revision = AuditReaderFactory.get(session).find(Letter.class, 0L, 1);
      Zen.fetch(fetched ? revision.sender : null);
      return new Template("letter.html", "getSender.getName").render(revision);
    }
  }
}

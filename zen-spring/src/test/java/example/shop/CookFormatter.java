package example.shop;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.Locale;
import org.springframework.stereotype.Component;

@Component
public class CookFormatter implements org.springframework.format.Formatter<Cook> {
  private final EntityManagerFactory entities;

  CookFormatter(EntityManagerFactory entities) {
    this.entities = entities;
  }

  @Override
  public Cook parse(String text, Locale locale) {
    try (EntityManager manager = entities.createEntityManager()) {
      return manager.find(Cook.class, Long.valueOf(text));
    }
  }

  @Override
  public String print(Cook cook, Locale locale) {
    return Long.toString(cook.id);
  }
}

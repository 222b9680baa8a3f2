package io.github.zenqueries.compatibility;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonValue;
import io.github.zenqueries.spring.QueriesDisabled;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.ManyToOne;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@SpringBootApplication
@EnableJpaRepositories(considerNestedRepositories = true)
public class Application {
  @Entity(name = "Person")
  public static class User {
    @Id long id;

    @JsonValue
    public String getName() {
      return "user " + id;
    }
  }

  @Embeddable
  public static class Delivery {
    @ManyToOne(fetch = FetchType.LAZY)
    public User signedBy;
  }

  @Entity(name = "Orders")
  @Inheritance
  @JsonPropertyOrder({"customer", "receivedBy", "notes", "delivery"})
  public static class Order {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    public User customer;

    @ManyToOne(fetch = FetchType.LAZY)
    public User receivedBy;

    @ElementCollection public Set<String> notes;
    @Embedded public Delivery delivery;

    public Set<String> getNotes() {
      return notes;
    }
  }

  @Entity(name = "Gift")
  public static class Gift extends Order {}

  public interface Orders extends JpaRepository<Order, Long> {
    @EntityGraph(attributePaths = {"customer", "receivedBy", "notes", "delivery.signedBy"})
    List<Order> findFetchedBy();
  }

  @Controller
  static class Pages {
    @Autowired Orders orders;

    @GetMapping("/page")
    ModelAndView page(String view, boolean fetch) {
      return new ModelAndView(view, json(fetch));
    }

    @GetMapping("/json")
    @ResponseBody
    Map<String, List<Order>> json(boolean fetch) {
      return Map.of("orders", fetch ? orders.findFetchedBy() : orders.findAll());
    }

    @GetMapping("/method")
    @ResponseBody
    @QueriesDisabled
    long method() {
      return orders.count();
    }

    @GetMapping("/thread")
    @ResponseBody
    String thread() {
      return Thread.currentThread().toString();
    }
  }
}

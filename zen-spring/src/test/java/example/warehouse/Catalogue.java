package example.warehouse;

import io.github.zenqueries.spring.QueriesDangerouslyEnabled;
import jakarta.persistence.EntityManager;
import java.util.List;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
class Catalogue {
  static final List<Long> IDS = List.of(1L, 2L, 3L, 4L);

  private final Boxes boxes;
  private final Makers makers;
  private final Tickets tickets;
  private final EntityManager entities;

  Catalogue(Boxes boxes, Makers makers, Tickets tickets, EntityManager entities) {
    this.boxes = boxes;
    this.makers = makers;
    this.tickets = tickets;
    this.entities = entities;
  }

  public List<String> summaries() {
    return makersOf(boxes.findAll());
  }

  public List<String> secondPage() {
    return makersOf(boxes.findByIdGreaterThan(0, PageRequest.of(1, 4, Sort.by("id"))).toList());
  }

  public List<String> firstFive() {
    String query = "select e from Box e order by e.id";
    return makersOf(entities.createQuery(query, Box.class).setMaxResults(5).getResultList());
  }

  public List<Long> ids() {
    return boxes.findAll().stream().map(box -> box.id).toList();
  }

  public List<Integer> labelCounts() {
    List<Box> all = boxes.withMakers();
    return all.stream().map(box -> box.getLabels().size()).toList();
  }

  public List<String> makerNames() {
    return IDS.stream().map(id -> makers.findById(id).orElseThrow().getName()).toList();
  }

  public int issueTickets() {
    tickets.deleteAllInBatch();
    return tickets.saveAll(IDS.stream().map(Ticket::new).toList()).size();
  }

  /** Repeats, and then writes one row in the same transaction. */
  public List<String> order() {
    List<String> summaries = summaries();
    entities.persist(new Ticket(100 + tickets.count()));
    return summaries;
  }

  @QueriesDangerouslyEnabled
  public List<String> meant() {
    return summaries();
  }

  private static List<String> makersOf(List<Box> found) {
    return found.stream().map(box -> box.maker.getName()).toList();
  }
}

package example.warehouse;

import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** One endpoint for each cause of a repeat. */
@RestController
class Causes {
  private final Catalogue catalogue;
  private final Lookups lookups;

  Causes(Catalogue catalogue, Lookups lookups) {
    this.catalogue = catalogue;
    this.lookups = lookups;
  }

  @GetMapping("/summaries")
  List<String> summaries() {
    return catalogue.summaries();
  }

  @GetMapping("/second-page")
  List<String> secondPage() {
    return catalogue.secondPage();
  }

  @GetMapping("/first-five")
  List<String> firstFive() {
    return catalogue.firstFive();
  }

  @GetMapping("/ids")
  List<Long> ids() {
    return catalogue.ids();
  }

  @GetMapping("/labels")
  List<Integer> labels() {
    return catalogue.labelCounts();
  }

  @GetMapping("/stock")
  List<Long> stock() {
    return lookups.stocks(Catalogue.IDS);
  }

  @GetMapping("/makers")
  List<String> makers() {
    return catalogue.makerNames();
  }

  @GetMapping("/tickets")
  int tickets() {
    return catalogue.issueTickets();
  }

  @GetMapping("/meant")
  List<String> meant() {
    return catalogue.meant();
  }

  @GetMapping("/search/{text}")
  void search(@PathVariable("text") String text) {
    lookups.search(text);
  }
}

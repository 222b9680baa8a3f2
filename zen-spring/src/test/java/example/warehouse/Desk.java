package example.warehouse;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.zenqueries.Zen;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** One endpoint for each way to answer. Those under /order repeat, and store a ticket. */
@Controller
public class Desk {
  /** A stream sends its second half once it has taken that from here. */
  public final BlockingQueue<String> secondHalves = new LinkedBlockingQueue<>();

  private final Executor threads = task -> new Thread(Zen.wrap(task)).start();
  private final Catalogue catalogue;
  private final Boxes boxes;
  @Autowired JdbcTemplate jdbc;

  Desk(Catalogue catalogue, Boxes boxes) {
    this.catalogue = catalogue;
    this.boxes = boxes;
  }

  @GetMapping("/order/view")
  ModelAndView view() {
    return new ModelAndView("text", "text", catalogue.order());
  }

  @RequestMapping("/order/body")
  @ResponseBody
  List<String> body() {
    return catalogue.order();
  }

  @PostMapping("/order/redirect")
  String redirect() {
    catalogue.order();
    return "redirect:/clean/view";
  }

  @PostMapping("/order/void")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void nothing() {
    catalogue.order();
  }

  @GetMapping("/order/by-hand")
  void byHand(HttpServletResponse response) throws IOException {
    response.setHeader("Content-Disposition", "attachment");
    response.getWriter().print(catalogue.order());
  }

  @GetMapping("/order/async")
  @ResponseBody
  CompletableFuture<List<String>> async() {
    return CompletableFuture.supplyAsync(catalogue::order, threads);
  }

  @GetMapping("/order/done")
  @ResponseBody
  CompletableFuture<List<String>> done() {
    return CompletableFuture.completedFuture(catalogue.order());
  }

  /** Has repeated by the time it returns, with its write still to come. */
  @GetMapping("/order/later")
  @ResponseBody
  Callable<List<String>> later() {
    catalogue.summaries();
    return catalogue::order;
  }

  /** Runs no SQL before its view, which is longer than Tomcat's buffer. */
  @GetMapping("/allowed")
  ModelAndView allowed() {
    return new ModelAndView("box-stock", Map.of("ids", Catalogue.IDS, "text", "x".repeat(50_000)));
  }

  @GetMapping({"/banned", "/logged/banned"})
  ModelAndView banned() {
    return new ModelAndView("box-labels", "boxes", boxes.withMakers());
  }

  @GetMapping("/own-loop")
  @ResponseBody
  void ownLoop() {
    for (long id : Catalogue.IDS) {
      jdbc.queryForList("select id from box where id = ?", id);
    }
  }

  @GetMapping("/clean/view")
  ModelAndView cleanView() {
    return new ModelAndView("text", "text", "x".repeat(boxes.withMakers().size() * 5_000));
  }

  @RequestMapping("/clean/body")
  @ResponseBody
  List<Long> cleanBody() {
    return List.of(boxes.count());
  }

  @GetMapping("/clean/stream")
  StreamingResponseBody stream(HttpServletResponse response) {
    long count = boxes.count();
    return out -> {
      out.write((count + " ").getBytes(UTF_8));
      response.flushBuffer();
      try {
        out.write(Objects.requireNonNull(secondHalves.poll(1, TimeUnit.MINUTES)).getBytes(UTF_8));
      } catch (InterruptedException e) {
        throw new IOException(e);
      }
    };
  }
}

package example.probe;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A client that keeps its cookies, and describes each exchange. */
final class Visitor {
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .cookieHandler(new CookieManager())
          .build();
  private final String host;
  private final Semaphore finished;

  /**
   * Makes a client of this machine's port.
   *
   * @param finished gets a permit when the server is done with a request, which may be after the
   *     response has arrived
   */
  Visitor(int port, Semaphore finished) {
    this.host = "127.0.0.1:" + port;
    this.finished = finished;
  }

  /**
   * The status, headers, body and statements, each on a line that starts with the request.
   *
   * @param request a method, a path, and perhaps what to accept
   */
  List<String> describe(String request) throws IOException, InterruptedException {
    String[] words = request.split(" ", -1);
    HttpResponse<String> response =
        client.send(
            HttpRequest.newBuilder(URI.create("http://" + host + words[1]))
                .method(words[0], HttpRequest.BodyPublishers.noBody())
                .header("Accept", words.length > 2 ? words[2] : "*/*")
                .timeout(Duration.ofMinutes(2))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    if (!finished.tryAcquire(1, TimeUnit.MINUTES)) {
      throw new IllegalStateException("The server did not finish " + request);
    }
    List<String> lines = new ArrayList<>();
    lines.add("status " + response.statusCode());
    response.headers().map().forEach((name, values) -> lines.add("header " + name + " " + values));
    response.body().lines().forEach(line -> lines.add("body " + line));
    RecordingDriver.take().forEach(sql -> lines.add("sql " + sql));
    return lines.stream().map(line -> request + ": " + withoutChance(line)).toList();
  }

  /** Leaves out the port, times and tokens. */
  private String withoutChance(String line) {
    return line.replace(host, "host")
        .replaceAll("(header date |\"timestamp\":\"|<div id='created'>)[^\"<]*", "$1")
        .replaceAll("(?i)(SESSION(ID)?=|name=\"_csrf\"[^>]* value=\")[^;\"\\]]*", "$1");
  }
}

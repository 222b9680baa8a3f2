package io.github.zenqueries.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Equal applications that answer in turn. Two of them differ by some per cent, since each has its
 * own compiled pages and its own layout in memory, and this evens that out.
 */
final class Chain implements AutoCloseable {
  private static final int SHOPS = 3;

  private final List<Shop> shops;
  private int turn;

  Chain(boolean withLibrary) {
    this(
        () ->
            new Shop(
                withLibrary,
                "--server.tomcat.threads.max=1",
                "--server.tomcat.threads.min-spare=1"));
  }

  Chain(Supplier<Shop> shop) {
    shops = Stream.generate(shop).limit(SHOPS).toList();
  }

  byte[] body(String page) throws IOException {
    return shops.get(turn++ % SHOPS).body(page);
  }

  @Override
  public void close() {
    shops.forEach(Shop::close);
  }
}

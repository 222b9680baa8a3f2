package io.github.zenqueries.internal.repeat;

import io.github.zenqueries.internal.sql.Token;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values of one execution of a {@link SelectForm}, bound or written out, as hashes.
 *
 * @param keyCount the distinct keys in its lists and arrays, without padding
 */
record Values(int keyCount, long keys, long paging, long others) {
  static Values of(SelectForm form, List<@Nullable Object> parameters) {
    Set<Long> keys = new HashSet<>();
    for (List<Token> row : form.keys()) {
      if (row.stream().anyMatch(token -> valueOf(token, parameters) != null)) {
        keys.add(hashOf(row, parameters));
      }
    }
    long others = 0;
    for (Token token : form.others()) {
      Object value = valueOf(token, parameters);
      Object[] elements = elementsOf(value);
      if (elements == null) {
        others = Hashes.mix(others, hashOf(value));
      } else {
        Arrays.stream(elements).filter(Objects::nonNull).forEach(key -> keys.add(hashOf(key)));
      }
    }
    long allKeys = 0;
    for (long key : keys) {
      allKeys += Hashes.mix(key, key); // not linear, or (1, 4) would equal (2, 3)
    }
    return new Values(keys.size(), allKeys, hashOf(form.paging(), parameters), others);
  }

  /** Whether it asks for several keys at once, and so may be a chunk of a batch. */
  boolean isChunk() {
    return keyCount > 1;
  }

  private static @Nullable Object valueOf(Token token, List<@Nullable Object> parameters) {
    if (token.type() != Token.Type.PARAMETER) {
      return token.text();
    }
    int index = Integer.parseInt(token.text(), 1, token.text().length(), 10) - 1;
    return index < parameters.size() ? parameters.get(index) : null;
  }

  /** The elements of an array, as in {@code = any(?)}. Null for any other value. */
  private static Object @Nullable [] elementsOf(@Nullable Object value) {
    if (value instanceof java.sql.Array array) {
      // Its elements cannot be read once the connection is closed, but drivers print them.
      String text = array.toString().replaceFirst("^ar\\d+: ", "");
      return Arrays.stream(text.split("\\s*,\\s*", -1))
          .filter(element -> !element.matches("(?i)\\W*null\\W*"))
          .toArray();
    }
    return value instanceof Object[] array ? array : null;
  }

  private static long hashOf(List<Token> tokens, List<@Nullable Object> parameters) {
    long hash = 0;
    for (Token token : tokens) {
      hash = Hashes.mix(hash, hashOf(valueOf(token, parameters)));
    }
    return hash;
  }

  private static long hashOf(@Nullable Object value) {
    return value instanceof byte[] bytes ? Arrays.hashCode(bytes) : Objects.hashCode(value);
  }
}

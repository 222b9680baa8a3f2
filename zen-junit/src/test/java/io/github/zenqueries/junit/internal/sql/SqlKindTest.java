package io.github.zenqueries.junit.internal.sql;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.junit.QueryKind;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SqlKindTest {
  @Test
  void hasTheConstantsOfQueryKindInTheirOrder() {
    assertThat(Arrays.toString(SqlKind.values())).isEqualTo(Arrays.toString(QueryKind.values()));
  }
}

package io.github.zenqueries.junit.internal.shape;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A part of a statement's shape. Its value is a list of canonical texts, empty if it is absent. */
public enum ShapeAttribute {
  KIND,
  TABLE,
  SET_OPERATION,
  DISTINCT,
  COLUMNS,
  COMPUTED,
  WHERE,
  GROUP_BY,
  HAVING,
  ORDER_BY,
  LIMIT,
  OFFSET,
  LOCK;

  public static final String FOR_UPDATE = "for update";
  public static final String FOR_SHARE = "for share";

  /** Stands for "all rows" where a dialect cannot write an offset without a limit. */
  private static final Pattern NO_LIMIT = Pattern.compile("all|null|2147483647|\\d{19,}");

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  public boolean isSelectList() {
    return this == COLUMNS || this == COMPUTED;
  }

  /** Sorts columns and groupings, and drops "offset 0" and a limit that means all rows. */
  public List<String> normalize(List<String> values) {
    return switch (this) {
      case COLUMNS, COMPUTED, GROUP_BY -> values.stream().sorted().toList();
      case LIMIT -> values.stream().filter(NO_LIMIT.asMatchPredicate().negate()).toList();
      case OFFSET -> values.stream().filter(offset -> !offset.equals("0")).toList();
      default -> List.copyOf(values);
    };
  }
}

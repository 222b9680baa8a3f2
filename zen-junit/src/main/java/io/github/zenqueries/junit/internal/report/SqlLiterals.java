package io.github.zenqueries.junit.internal.report;

import java.math.BigDecimal;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.Date;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes values as literals, the way that each database reads them. */
enum SqlLiterals {
  STANDARD,
  POSTGRESQL,
  MYSQL,
  SQL_SERVER,
  ORACLE,
  DB2;

  private static final DateTimeFormatter TIME = DateTimeFormatter.ISO_LOCAL_TIME;

  static SqlLiterals of(@Nullable Connection connection) {
    String product;
    try {
      product = connection == null ? "" : connection.getMetaData().getDatabaseProductName();
    } catch (SQLException | RuntimeException unknown) {
      return STANDARD;
    }
    return switch (String.valueOf(product).replaceFirst("/.*", "")) {
      case "PostgreSQL" -> POSTGRESQL;
      case "MySQL", "MariaDB" -> MYSQL;
      case "Microsoft SQL Server" -> SQL_SERVER;
      case "Oracle" -> ORACLE;
      case "DB2" -> DB2;
      default -> STANDARD;
    };
  }

  /** Null for a stream or a large object, which only the driver may read. */
  @Nullable String literal(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    if (value instanceof Boolean truth) {
      return this == SQL_SERVER || this == ORACLE ? (truth ? "1" : "0") : truth.toString();
    }
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number instanceof BigDecimal exact ? exact.toPlainString() : number.toString();
    }
    if (value instanceof byte[] bytes) {
      return binary(HexFormat.of().formatHex(bytes));
    }
    if (value instanceof Object[] || value instanceof Array) {
      return array(value);
    }
    if (value instanceof AutoCloseable || value instanceof Blob || value instanceof Clob) {
      return null;
    }
    String temporal = temporal(value);
    return temporal != null
        ? temporal
        : string(value instanceof Enum<?> constant ? constant.name() : value.toString());
  }

  private String binary(String hex) {
    return switch (this) {
      case POSTGRESQL -> "decode('" + hex + "', 'hex')";
      case SQL_SERVER -> "0x" + hex;
      case ORACLE -> "hextoraw('" + hex + "')";
      case DB2 -> "bx'" + hex + "'";
      default -> "x'" + hex + "'";
    };
  }

  private @Nullable String array(Object value) {
    try {
      Object[] elements = (Object[]) (value instanceof Array array ? array.getArray() : value);
      if (this == POSTGRESQL && value instanceof Array array) {
        return array(elements) + "::" + array.getBaseTypeName() + "[]";
      }
      return Arrays.stream(elements)
          .map(element -> Objects.requireNonNullElse(literal(element), "?"))
          .collect(Collectors.joining(", ", "array[", "]"));
    } catch (SQLException | ClassCastException unreadable) {
      return null;
    }
  }

  @SuppressWarnings("JavaUtilDate") // A driver accepts one
  private @Nullable String temporal(Object value) {
    if (value instanceof Date date) {
      return temporal(date.toLocalDate());
    } else if (value instanceof Time time) {
      return temporal(time.toLocalTime());
    } else if (value instanceof Timestamp timestamp) {
      return temporal(timestamp.toLocalDateTime());
    } else if (value instanceof java.util.Date date) {
      return temporal(new Timestamp(date.getTime()));
    } else if (value instanceof Instant instant) {
      return temporal(instant.atOffset(ZoneOffset.UTC));
    } else if (value instanceof ZonedDateTime zoned) {
      return temporal(zoned.toOffsetDateTime());
    } else if (value instanceof LocalDate date) {
      return typed("date", date.toString());
    } else if (value instanceof LocalTime time) {
      return typed("time", TIME.format(time));
    } else if (value instanceof LocalDateTime local) {
      return typed("timestamp", local.toLocalDate() + " " + TIME.format(local));
    } else if (value instanceof OffsetDateTime moment) {
      return this == MYSQL
          ? temporal(moment.atZoneSameInstant(ZoneId.systemDefault()).toLocalDateTime())
          : typed(
              this == ORACLE ? "timestamp" : "timestamp with time zone",
              moment.toLocalDate()
                  + " "
                  + TIME.format(moment)
                  + DateTimeFormatter.ofPattern("xxx").format(moment));
    }
    return null;
  }

  private String typed(String type, String text) {
    return (this == SQL_SERVER ? "" : type + " ") + "'" + text + "'";
  }

  /** A control character is written by its number, so that no value can act on a terminal. */
  private String string(String text) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      boolean control = i < text.length() && Character.isISOControl(text.charAt(i));
      if (control || i == text.length()) {
        if (i > start || text.isEmpty()) {
          parts.add(quoted(text.substring(start, i)));
        }
        if (control) {
          parts.add(character(text.charAt(i)));
        }
        start = i + 1;
      }
    }
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return this == MYSQL
        ? "concat(" + String.join(", ", parts) + ")"
        : "(" + String.join(this == SQL_SERVER ? " + " : " || ", parts) + ")";
  }

  private String quoted(String text) {
    String escaped = (this == MYSQL ? text.replace("\\", "\\\\") : text).replace("'", "''");
    return (this == SQL_SERVER ? "N'" : "'") + escaped + "'";
  }

  private String character(int code) {
    return switch (this) {
      case MYSQL -> "convert(char(" + code + " using utf32) using utf8mb4)";
      case SQL_SERVER -> "nchar(" + code + ")";
      default -> "chr(" + code + ")";
    };
  }
}

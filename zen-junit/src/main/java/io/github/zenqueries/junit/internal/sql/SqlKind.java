package io.github.zenqueries.junit.internal.sql;

/**
 * The classifier's answer. The public {@code QueryKind} has the same constants and defines them. It
 * calls the classifier, which therefore does not use it.
 */
public enum SqlKind {
  SELECT,
  INSERT,
  UPDATE,
  DELETE,
  MERGE,
  CALL,
  SEQUENCE,
  OTHER
}

package io.github.zenqueries.junit.internal.shape;

/** The shape of a statement cannot be told. The message continues "could not parse: ". */
final class UnparsableSqlException extends Exception {
  private static final long serialVersionUID = 1L;

  UnparsableSqlException(String reason) {
    super(reason, null, false, false);
  }
}

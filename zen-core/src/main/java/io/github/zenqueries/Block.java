package io.github.zenqueries;

/** What an {@link Adapter} says about the SQL inside it. */
public enum Block implements Adapter {
  /** A ban. */
  DISABLED,
  /** The escape hatch, which wins over every ban. */
  ENABLED;

  @Override
  public Block block() {
    return this;
  }
}

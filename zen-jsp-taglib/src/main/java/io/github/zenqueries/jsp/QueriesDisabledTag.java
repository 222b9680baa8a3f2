package io.github.zenqueries.jsp;

import io.github.zenqueries.Block;

/** {@code <zen:queriesDisabled>}: refuses SQL while its body runs. */
public final class QueriesDisabledTag extends BlockTag {
  private static final long serialVersionUID = 1L;

  /** For the JSP container. */
  public QueriesDisabledTag() {
    super(Block.DISABLED);
  }
}

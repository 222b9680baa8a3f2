package io.github.zenqueries.jsp;

import io.github.zenqueries.Block;

/** {@code <zen:queriesDangerouslyEnabled>}: lets SQL run in its body, whatever bans surround it. */
public final class QueriesDangerouslyEnabledTag extends BlockTag {
  private static final long serialVersionUID = 1L;

  /** For the JSP container. */
  public QueriesDangerouslyEnabledTag() {
    super(Block.ENABLED);
  }
}

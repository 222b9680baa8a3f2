package io.github.zenqueries.jsp;

import io.github.zenqueries.Block;

/**
 * {@code <zen:queriesDisabled>}: refuses SQL while its body runs.
 *
 * <p>The body may hold scriptlets, includes and tag files, and may {@code return}.
 *
 * <p>A violation has its line if the container writes a source map, and otherwise only its page. A
 * tag that works as it ends, such as {@code <spring:eval>}, has its own line or the last of its
 * body. Its own expression is not given, and that of a tag around it may be.
 *
 * <p>Jasper's source map spells a non-Latin letter {@code ?}. A file's name is restored unless two
 * files of one page then read the same, or the page is precompiled into a package other than {@code
 * org.apache.jsp}.
 */
public final class QueriesDisabledTag extends BlockTag {
  private static final long serialVersionUID = 1L;

  /** For the JSP container. */
  public QueriesDisabledTag() {
    super(Block.DISABLED);
  }
}

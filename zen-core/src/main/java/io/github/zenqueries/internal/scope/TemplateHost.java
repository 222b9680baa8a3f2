package io.github.zenqueries.internal.scope;

import io.github.zenqueries.Adapter;

/** An adapter around the rendering of a template. */
public interface TemplateHost extends Adapter {
  /**
   * Whether a template that fails directly inside this scope always ends the scope too. Nobody then
   * needs to ask the stack whether that template is still running.
   */
  boolean endsWithItsTemplate();
}

/** Names the controller method that a fix goes in. */
@NullMarked
package io.github.zenqueries.spring.internal.controller;

import org.jspecify.annotations.NullMarked;

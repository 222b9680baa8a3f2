package io.github.zenqueries.internal.lazy;

import java.util.List;

/**
 * A select that Hibernate runs to complete what a query is returning, because that query does not
 * join an eager to-one association.
 *
 * @param associations those that it may serve, as {@code Box.maker}; none if that is unknown
 * @param paths the same from the query's result, as an entity graph takes them
 * @param couldBeLazy false for an association that Hibernate loads even if it is marked lazy
 * @param couldBeBatched whether {@code default_batch_fetch_size} would load many at once
 */
public record EagerLoad(
    List<String> associations, List<String> paths, boolean couldBeLazy, boolean couldBeBatched) {}

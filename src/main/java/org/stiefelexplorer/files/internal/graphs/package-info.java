/** Graphs, from lists of edges, adjacency matrices and formats of their own. */
@NullMarked
package org.stiefelexplorer.files.internal.graphs;

import org.jspecify.annotations.NullMarked;

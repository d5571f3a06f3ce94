/** A graph, its cut and its vectors as pictures in which the same node or edge can be lit. */
@NullMarked
package org.stiefelexplorer.figures.internal.graph;

import org.jspecify.annotations.NullMarked;

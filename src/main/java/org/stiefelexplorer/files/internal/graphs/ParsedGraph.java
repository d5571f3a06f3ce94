package org.stiefelexplorer.files.internal.graphs;

import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.problem.Graph;

/** The content of a format that can hold only a graph. */
public record ParsedGraph(Graph graph) implements Content {}

package org.stiefelexplorer.files.internal;

/** What a format found in a file, before anything is decided about its meaning: cells, arrays, a graph or our own. */
public interface Content {}

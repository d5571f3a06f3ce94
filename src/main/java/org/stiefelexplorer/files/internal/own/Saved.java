package org.stiefelexplorer.files.internal.own;

import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.internal.Content;

/** One of our own files, which says itself what it means. */
public record Saved(Opened opened) implements Content {}

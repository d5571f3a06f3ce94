package org.stiefelexplorer.files.internal.arrays;

import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.Kind;

/**
 * The content of a format that holds one array.
 *
 * @param hint the kind that the format suggests, if any
 */
public record ParsedArray(NumberArray array, @Nullable Kind hint) implements Content {}

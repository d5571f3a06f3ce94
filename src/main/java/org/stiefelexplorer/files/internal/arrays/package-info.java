/** Arrays of numbers, and the formats that hold them. */
@NullMarked
package org.stiefelexplorer.files.internal.arrays;

import org.jspecify.annotations.NullMarked;

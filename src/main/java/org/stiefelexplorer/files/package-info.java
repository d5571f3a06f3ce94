/** The door by which the window and the commands read and write files. The formats are behind it, in {@code internal}. */
@NullMarked
package org.stiefelexplorer.files;

import org.jspecify.annotations.NullMarked;

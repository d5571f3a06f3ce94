/** What figures, commands and screens share, and what is not offered to other programs. */
@NullMarked
package org.stiefelexplorer.figures.internal;

import org.jspecify.annotations.NullMarked;

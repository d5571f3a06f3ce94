/** A frame in the plane or in space, as arrows, and the turns that a hand gives it. */
@NullMarked
package org.stiefelexplorer.figures.internal.frame;

import org.jspecify.annotations.NullMarked;

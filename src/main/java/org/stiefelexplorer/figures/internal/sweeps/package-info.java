/** The pictures and words of comparisons: sweeps, value against time, and the adversary's search. */
@NullMarked
package org.stiefelexplorer.figures.internal.sweeps;

import org.jspecify.annotations.NullMarked;

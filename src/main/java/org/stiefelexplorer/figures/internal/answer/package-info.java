/** The problem and its answer as pictures, in the user's own names. */
@NullMarked
package org.stiefelexplorer.figures.internal.answer;

import org.jspecify.annotations.NullMarked;

/** The pictures of the Guarantees screen. */
@NullMarked
package org.stiefelexplorer.figures.internal.guarantees;

import org.jspecify.annotations.NullMarked;

/** The proof of 1/3 in one number, for the Guarantees screen. */
@NullMarked
package org.stiefelexplorer.theory.internal;

import org.jspecify.annotations.NullMarked;

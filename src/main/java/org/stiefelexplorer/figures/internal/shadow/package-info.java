/** The pictures of the relaxation: its shadow, and how W is built. Not an offered API. */
@NullMarked
package org.stiefelexplorer.figures.internal.shadow;

import org.jspecify.annotations.NullMarked;

/** The user's own schemes: where they are kept, and how they are built, brought and chosen. */
@NullMarked
package org.stiefelexplorer.ui.kit.internal.schemes;

import org.jspecify.annotations.NullMarked;

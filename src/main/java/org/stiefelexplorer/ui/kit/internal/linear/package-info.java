/** Dialogs for problems with a linear term. */
@NullMarked
package org.stiefelexplorer.ui.kit.internal.linear;

import org.jspecify.annotations.NullMarked;

/** How a screen says what Save and the exports are about. */
@NullMarked
package org.stiefelexplorer.ui.kit.internal.saving;

import org.jspecify.annotations.NullMarked;

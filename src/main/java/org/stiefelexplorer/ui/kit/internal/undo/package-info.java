/** The one history of undo and redo, over the settings and results of every screen. */
@NullMarked
package org.stiefelexplorer.ui.kit.internal.undo;

import org.jspecify.annotations.NullMarked;

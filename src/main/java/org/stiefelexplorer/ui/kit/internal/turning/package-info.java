/** The mouse and the keys that turn a frame. */
@NullMarked
package org.stiefelexplorer.ui.kit.internal.turning;

import org.jspecify.annotations.NullMarked;

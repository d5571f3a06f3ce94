/** The one instance that the screens share, its runs, and what a screen needs to show it. */
@NullMarked
package org.stiefelexplorer.ui.kit.internal.instance;

import org.jspecify.annotations.NullMarked;

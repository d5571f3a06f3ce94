/** Arrangements of controls that several screens share. */
@NullMarked
package org.stiefelexplorer.ui.kit.internal.layout;

import org.jspecify.annotations.NullMarked;

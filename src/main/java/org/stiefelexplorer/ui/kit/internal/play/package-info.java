/** Play: samples that fall from a picture into its histogram, one by one. */
@NullMarked
package org.stiefelexplorer.ui.kit.internal.play;

import org.jspecify.annotations.NullMarked;

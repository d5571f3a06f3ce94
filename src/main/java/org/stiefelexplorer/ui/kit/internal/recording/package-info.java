/** How a screen writes its state as the settings of a lesson's step, and reads those that several screens share. */
@NullMarked
package org.stiefelexplorer.ui.kit.internal.recording;

import org.jspecify.annotations.NullMarked;

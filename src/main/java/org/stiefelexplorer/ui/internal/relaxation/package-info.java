/** The Relaxation screen: the shadow, and how W is built from a frame. */
@NullMarked
package org.stiefelexplorer.ui.internal.relaxation;

import org.jspecify.annotations.NullMarked;

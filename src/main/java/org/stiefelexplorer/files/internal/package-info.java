/** What every reader shares: the bytes, the options, and what was assumed or asked. Not offered as a library. */
@NullMarked
package org.stiefelexplorer.files.internal;

import org.jspecify.annotations.NullMarked;

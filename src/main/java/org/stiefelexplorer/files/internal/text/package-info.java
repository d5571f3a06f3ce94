/** Characters, lines and cells. */
@NullMarked
package org.stiefelexplorer.files.internal.text;

import org.jspecify.annotations.NullMarked;

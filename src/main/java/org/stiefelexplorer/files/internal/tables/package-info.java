/** Tables of observations. */
@NullMarked
package org.stiefelexplorer.files.internal.tables;

import org.jspecify.annotations.NullMarked;

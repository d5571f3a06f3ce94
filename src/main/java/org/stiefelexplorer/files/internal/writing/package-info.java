/** Writers of tables, arrays and SDPA files. */
@NullMarked
package org.stiefelexplorer.files.internal.writing;

import org.jspecify.annotations.NullMarked;

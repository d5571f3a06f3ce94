/** The list of formats, and the step that chooses what their content means. */
@NullMarked
package org.stiefelexplorer.files.internal.meaning;

import org.jspecify.annotations.NullMarked;

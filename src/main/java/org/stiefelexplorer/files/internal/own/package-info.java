/** Our own formats: instances, experiments and lessons. */
@NullMarked
package org.stiefelexplorer.files.internal.own;

import org.jspecify.annotations.NullMarked;

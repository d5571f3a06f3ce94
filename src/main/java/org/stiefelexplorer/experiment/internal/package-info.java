/** What results mean, for the figures and the commands. */
@NullMarked
package org.stiefelexplorer.experiment.internal;

import org.jspecify.annotations.NullMarked;

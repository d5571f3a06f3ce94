/** The relaxation's shadow: its feasible set, and the frames within it, projected onto a plane. Not an offered API. */
@NullMarked
package org.stiefelexplorer.experiment.internal.shadow;

import org.jspecify.annotations.NullMarked;

/** The histograms of a run's samples, and the ways of looking at them. */
@NullMarked
package org.stiefelexplorer.figures.internal.ratios;

import org.jspecify.annotations.NullMarked;

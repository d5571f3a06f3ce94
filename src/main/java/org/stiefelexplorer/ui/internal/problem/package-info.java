/** The Problem screen: the question in words, and its answer in the user's own names. */
@NullMarked
package org.stiefelexplorer.ui.internal.problem;

import org.jspecify.annotations.NullMarked;

/** What the commands share with the window, and with nobody else. */
@NullMarked
package org.stiefelexplorer.cli.internal;

import org.jspecify.annotations.NullMarked;

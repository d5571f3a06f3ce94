package org.stiefelexplorer.files;

import java.util.Optional;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Instance;

/**
 * What a file held.
 *
 * @param run the results, if it was an experiment
 * @param places where a graph's nodes were drawn, if that was saved: a row of x and y for each
 */
public record Opened(Instance instance, Optional<Run> run, Optional<Matrix> places) {}

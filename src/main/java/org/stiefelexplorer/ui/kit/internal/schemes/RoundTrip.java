package org.stiefelexplorer.ui.kit.internal.schemes;

import org.stiefelexplorer.problem.Instance;

/** A NumPy program that rounds exported factors, for a user to start from. The manual prints the same one. */
final class RoundTrip {
    private RoundTrip() {}

    static String program(Instance instance) {
        if (instance.isBinary()) {
            return """
                    import numpy as np
                    B = np.load("factors.npy")
                    rng = np.random.default_rng(1)
                    signs = []
                    for _ in range(300):
                        z = rng.laplace(size=B.shape[1])  # your idea goes here
                        signs.append(np.where(B @ z < 0, -1, 1))
                    np.save("frames.npy", signs)""";
        }
        return "import numpy as np\nn, m = " + instance.n() + ", " + instance.m() + "\n" + """
                B = np.load("factors.npy")
                rng = np.random.default_rng(1)
                frames = []
                for _ in range(300):
                    z = rng.laplace(size=B.shape[1])  # your idea goes here
                    U, s, Vt = np.linalg.svd((B @ z).reshape(m, n).T, full_matrices=False)
                    frames.append(U @ Vt)
                np.save("frames.npy", frames)""";
    }
}

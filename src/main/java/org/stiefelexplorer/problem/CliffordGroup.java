package org.stiefelexplorer.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;

/**
 * The real Clifford group on q qubits, as matrices of size m = 2^q, enumerated from its generators. The paper's Lemma
 * B.1 averages over it.
 */
public final class CliffordGroup {
    private CliffordGroup() {}

    /** The Hadamard gate and Z on each qubit, and controlled-Z on each pair. */
    private static List<Matrix> generators(int m) {
        List<Matrix> generators = new ArrayList<>();
        for (int qubit = 1; qubit < m; qubit *= 2) {
            int bit = qubit;
            generators.add(Matrix.generate(
                    m, m, (i, j) -> (i & ~bit) != (j & ~bit) ? 0 : ((i & j & bit) == 0 ? 1 : -1) / Math.sqrt(2)));
            for (int other = 1; other <= bit; other *= 2) {
                int both = bit | other;
                generators.add(Matrix.diagonal(Vectors.generate(m, i -> (i & both) == both ? -1 : 1)));
            }
        }
        return generators;
    }

    /** Every element, the identity first and shorter words in the generators before longer ones. m is 2 or 4. */
    public static List<Matrix> elements(int m) {
        if (m != 2 && m != 4) {
            throw new InputException("The group is enumerated for m = 2 and m = 4, not for m = " + m + ".");
        }
        List<Matrix> generators = generators(m);
        List<Matrix> elements = new ArrayList<>(List.of(Matrix.identity(m)));
        Set<Matrix> seen = new HashSet<>(elements);
        for (int next = 0; next < elements.size(); next++) {
            for (Matrix generator : generators) {
                Matrix product = exact(generator.times(elements.get(next)));
                if (seen.add(product)) {
                    elements.add(product);
                }
            }
        }
        return elements;
    }

    /** The group's order for m = 2^q: 2^(q² + q + 2) (2^q − 1) ∏ (4^j − 1) over 0 &lt; j &lt; q. */
    public static BigInteger order(int m) {
        int q = Integer.numberOfTrailingZeros(m);
        BigInteger order = BigInteger.valueOf(m - 1L).shiftLeft(q * q + q + 2);
        for (int j = 1; j < q; j++) {
            order = order.multiply(BigInteger.ONE.shiftLeft(2 * j).subtract(BigInteger.ONE));
        }
        return order;
    }

    /** HDHᵀ with D = diag(I, −I). */
    public static Matrix reflection(Matrix h) {
        int m = h.rows();
        return exact(h.times(h.transpose().rowsScaled(Vectors.generate(m, i -> i < m / 2 ? 1 : -1))));
    }

    /** Removes rounding, so that equal elements compare equal: every entry is 0 or ± a power of 1/√2. */
    static Matrix exact(Matrix element) {
        return Matrix.generate(element.rows(), element.columns(), (i, j) -> {
            double entry = element.get(i, j);
            double square = Math.rint(entry * entry * 1024) / 1024;
            return square == 0 ? 0 : Math.copySign(Math.sqrt(square), entry);
        });
    }
}

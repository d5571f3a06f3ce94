package org.stiefelexplorer.theory;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * m·β as a function of N = nm: the least over λ of ∫ (1 + 2u(1 − λ)/(N − 1))^(−(N − 1)/2) (1 + 2uλ)^(−3/2) du, where u
 * = tm. The integrand is log-convex in λ, so the minimum is the one root of the derivative. The integral is that of
 * the paper's Theorem D.1.
 */
final class BetaIntegral {
    private static final GaussIntegrator PANEL = new GaussIntegratorFactory().legendre(12, 0, 2);

    private BetaIntegral() {}

    static double minimum(double size) {
        if (size <= 1) {
            return 1;
        }
        UnivariateFunction derivative = lambda -> integral(u -> integrand(size, lambda, u)
                * (u / (1 + 2 * u * (1 - lambda) / (size - 1)) - 3 * u / (1 + 2 * u * lambda)));
        double best = new BrentSolver(1e-8).solve(200, derivative, 1e-3, 1 - 1e-3);
        return integral(u -> integrand(size, best, u));
    }

    private static double integrand(double size, double lambda, double u) {
        double rest = Double.isInfinite(size)
                ? u * (1 - lambda)
                : (size - 1) / 2 * Math.log1p(2 * u * (1 - lambda) / (size - 1));
        return Math.exp(-rest - 1.5 * Math.log1p(2 * u * lambda));
    }

    /** From 0 to infinity. In s = ln u both tails fall exponentially, and are below 1e-12 outside the panels. */
    private static double integral(UnivariateFunction function) {
        double sum = 0;
        for (int start = -30; start < 36; start += 2) {
            int offset = start;
            sum += PANEL.integrate(s -> Math.exp(offset + s) * function.value(Math.exp(offset + s)));
        }
        return sum;
    }
}

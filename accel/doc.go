// Package accel speeds up a fixed-point iteration x ← q(x) by Anderson acceleration.
//
// With residuals f_j = q(x_j) − x_j, a step of AA(m) chooses weights α that sum to 1 and
// minimise ‖Σ α_j f_j‖ over the last m + 1 points, and moves to Σ α_j (x_j + γ f_j). The first
// step has one point, so it is a plain step.
//
// [Solver.Solve] runs the whole loop. [Solver.Step] takes one step and leaves the loop to you.
//
// # Invariants
//
//   - The least-squares problem is solved by an updated QR factorisation of the residuals'
//     differences, so a step costs O(nm). A step on which [Options.Cap] binds costs O(nm²).
//   - A point gets weight 0 only when it adds nothing: its difference is numerically dependent
//     on newer ones, or is both within q's rounding error and negligible beside the residual.
//   - A point so large that rounding hides its residual is [Diverged], not [Converged], unless
//     the run's earlier residuals would have shown there. [Solver.Step] alone makes no such test.
//   - A step allocates nothing. Only windows deeper than 100 grow on demand.
//   - The weights do not depend on the scale of the problem.
//   - There is no hidden heuristic: [Options.Safeguard] is off unless you ask for it.
//
// # The safeguard
//
// [Options.Safeguard] replaces an accelerated point whose merit has risen, or is not finite, by
// the plain step. That recovers from a leap out of the map's domain. It never rejects a plain
// step, so it cannot make a diverging iteration converge.
//
// The default merit, the residual's norm, suits a map whose plain steps shrink the residual, such
// as a contraction. It cannot tell one fixed point from another, and it stalls where the way to the
// solution leads through larger residuals. EM has both faults. Set [Options.Merit] to what the
// plain iteration lowers, and return NaN outside the domain: for EM that is minus the
// log-likelihood, as in the example.
//
// # Source
//
// The method and its variants follow Garner, Lerman and Zhang, "Improved Convergence Factor of
// Windowed Anderson Acceleration for Symmetric Fixed-Point Iterations".
package accel

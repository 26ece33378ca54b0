// Package accel speeds up a fixed-point iteration x ← q(x) by Anderson acceleration.
//
// [Solve] is the one call that most programs need. To choose a depth or a tolerance, make a [Solver]
// with [New]. [Solver.Solve] runs the whole loop, and [Solver.Step] takes one step and leaves the loop to you.
//
// With residuals f_j = q(x_j) − x_j, a step of AA(m) chooses weights α that sum to 1 and
// minimise ‖Σ α_j f_j‖ over the last m + 1 points, and moves to Σ α_j (x_j + γ f_j). The first
// step has one point, so it is a plain step.
//
// # The guard
//
// That method can find any fixed point. Often it finds one that repels, which means that the plain
// iteration moves away from it, as from a trivial solution or a saddle. So unless [Options.Unguarded]
// is set, a guard keeps the run to the answer that the plain iteration reaches.
//
// A leap is the part of a step that goes beyond the plain step. The guard shortens leaps until the
// map has proved straight enough, reverses those that head for a fixed point that repels, and takes
// back those that land badly. If the plain iteration seems to have no answer, the guard starts
// again from x₀ with the paper's steps, and [Result.Repels] says whether the point found repels.
//
// The guard is a heuristic. It can still end at another fixed point, above all from a start near
// the border between two.
//
// If the plain iteration lowers some quantity, as EM lowers minus the log-likelihood, set
// [Options.Safeguard] and give that as [Options.Merit]. No accepted leap then raises it. The merit
// should be NaN outside the map's domain.
//
// # Stopping
//
// A run has converged when ‖f_k‖ ≤ AbsTol + RelTol ‖f₀‖, or when only rounding is left. But ‖f₀‖ is
// a poor measure if the start is far away, or if one unknown is much larger than another. So with a
// RelTol, each unknown's step must also be small compared with that unknown. An unknown that tends
// to 0 is compared with 1 at most, so if yours are far larger than 1, give an AbsTol.
//
// A point so large that rounding hides its residual is [Diverged], not [Converged], unless the
// run's earlier residuals would have shown there. [Solver.Step] alone makes none of these tests.
//
// # Cost
//
//   - With n unknowns and a depth of m, an ordinary step takes time in proportion to nm, because it
//     updates a QR factorisation of the residuals' differences. A step that the guard suspects, or
//     whose weights [Options.Cap] limits, takes time in proportion to nm².
//   - An ordinary step allocates nothing. An automatic window grows beyond 40 points on demand,
//     and so does one of a depth over 100.
//   - The weights do not depend on the scale of the problem.
//
// # Source
//
// The method and its variants follow Garner, Lerman and Zhang, "Improved Convergence Factor of
// Windowed Anderson Acceleration for Symmetric Fixed-Point Iterations".
package accel

// Package geometry computes the picture behind the convergence bound for Anderson acceleration
// in Garner, Lerman and Zhang, "Improved Convergence Factor of Windowed Anderson Acceleration for
// Symmetric Fixed-Point Iterations" (Theorem 1 and Lemma 9).
//
// For a symmetric W with ‖W‖ < 1, the picture has the origin O, the line y = 1 through
// R = (0, 1), and the circle that crosses the vertical axis at W's extreme eigenvalues. As P
// moves along the line and Q round the circle, the largest sin ∠OPQ is w₀. Two steps of AA(m)
// shrink the residual by w₀‖W‖ or better, because every step of a run is such a triangle: see
// [NewFrame]. A [Circle] extends the picture to any 2 × 2 matrix.
package geometry

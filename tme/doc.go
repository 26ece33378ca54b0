// Package tme computes Tyler's M-estimator of shape: the covariance matrix, up to
// scale, of data with heavy tails or outliers (Tyler, 1987).
//
// For n centred points xᵢ in p dimensions, the estimate is the Σ of trace p with
//
//	Σ ∝ ∑ xᵢxᵢᵀ / (xᵢᵀ Σ⁻¹ xᵢ).
//
// It exists, and is unique, when every subspace of dimension d, 0 < d < p, holds
// fewer than nd/p of the points (Kent and Tyler, 1988).
//
// [Estimate] is for data. It centres the rows, runs safeguarded Anderson
// acceleration and checks the answer. [Iteration] offers its map, start and merit to
// a loop of your own. [Problem] is for studying the iterations: it offers the two
// fixed-point maps that Garner, Lerman and Zhang compare, and [Model1] and [Model2]
// draw the data of their experiments.
//
// By default the centre is estimated along with the shape: see [Auto]. [Options.Shrink] gives an
// answer when there are too few rows.
//
// The shape resists scattered outliers, however far. Rows that share one direction from the
// centre take it over once they are about 1/p of all rows.
//
// # Invariants
//
// These hold without shrinkage.
//
//   - A [Result] has been checked against the original points. A small residual is
//     not enough, since the iteration can also settle on a collapsing matrix: the
//     Jacobian must keep clear of 1, and rounding in the data must not decide the
//     answer. Otherwise the error says why there is no estimate.
//   - About a given centre, the estimate is affine equivariant and ignores the
//     length of each point. The joint centre is equivariant too. The coordinatewise median is not.
//   - Units do not matter, from 1e-300 to 1e300.
//   - An evaluation takes O(np²) time and O(np) memory. No n × n matrix is formed.
//   - Inputs are never changed, and equal inputs give bit-identical results.
package tme

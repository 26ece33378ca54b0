package methods

import "github.com/andersonlab/andersonlab/internal/iterate"

// Vectors is roughly how many vectors of the map's size a method holds after so many evaluations.
// The run holds three more.
func Vectors(m iterate.Method, evaluations int) int {
	switch m := m.(type) {
	case Plain:
		return 0
	case Anderson:
		// The solver sets aside a shallow window whole, and lets a deep one grow.
		const shallow, reserved = 100, 16
		depth := m.Depth
		if depth > shallow {
			depth = min(depth, max(evaluations, reserved))
		}
		return 3*depth + 6 // a residual, an image and a column of the QR for each point
	case GMRES:
		return evaluations + 2
	case SQUAREM:
		return 3
	}
	return 1 // the point before
}

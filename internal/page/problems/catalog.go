package problems

import (
	"context"

	"github.com/andersonlab/andersonlab/internal/formula"
	"github.com/andersonlab/andersonlab/internal/matrix"
)

// A Catalog is what the page offers.
type Catalog struct {
	Functions     []string `json:"functions"` // that a formula may use
	ExampleMatrix string   `json:"exampleMatrix"`
	MaxBytes      int      `json:"maxBytes"` // of a file
}

// exampleMatrix suits every split: it is symmetric, its diagonal dominates, and its eigenvalues lie between 0 and 1.
const exampleMatrix = `0.60  0.20  0.00  0.10  0.05
0.20  0.55  0.15  0.00  0.10
0.00  0.15  0.70  0.20  0.00
0.10  0.00  0.20  0.50  0.15
0.05  0.10  0.00  0.15  0.65
`

var example, _ = matrix.Read(context.Background(), []byte(exampleMatrix))

func catalog() Catalog {
	return Catalog{Functions: formula.Functions(), ExampleMatrix: exampleMatrix, MaxBytes: matrix.MaxBytes}
}

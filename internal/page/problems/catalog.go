package problems

import (
	"context"

	"github.com/andersonlab/andersonlab/internal/formula"
	"github.com/andersonlab/andersonlab/internal/iterate/problems/gallery"
	"github.com/andersonlab/andersonlab/internal/matrix"
)

// An Entry is a problem of the gallery, as the page lists it.
type Entry struct {
	Key      string   `json:"key"`
	Title    string   `json:"title"`
	Settings []string `json:"settings"`
}

// A Catalog is what the page offers.
type Catalog struct {
	Gallery       []Entry  `json:"gallery"`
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
	c := Catalog{Functions: formula.Functions(), ExampleMatrix: exampleMatrix, MaxBytes: matrix.MaxBytes}
	for _, p := range gallery.All {
		entry := Entry{Key: p.Key, Title: p.Title}
		for _, field := range p.Settings {
			entry.Settings = append(entry.Settings, field.Key)
		}
		c.Gallery = append(c.Gallery, entry)
	}
	return c
}

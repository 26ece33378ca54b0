// Command peers scores our solver, SciPy's anderson and R's SQUAREM on the battery, with one stopping rule.
//
// Its arguments, if any, are one more solver: a program that speaks as [program] describes.
package main

import (
	"fmt"
	"log"
	"os"
	"slices"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/internal/battery"
)

const seed, starts = 7, 8

type entrant struct {
	name  string
	solve battery.Solver
}

func main() {
	entrants := []entrant{
		{"AutoDepth, as in accel.Solve", ours(accel.Options{Depth: accel.AutoDepth})},
		{"Depth: 5", ours(accel.Options{Depth: 5})},
		{"AutoDepth, Safeguard", ours(accel.Options{Depth: accel.AutoDepth, Safeguard: true})},
		{"Depth: 5, Unguarded", ours(accel.Options{Depth: 5, Unguarded: true})},
		{"SciPy, its defaults", scipy("{}")},
		{"SciPy, alpha=1, no line search", scipy("{'alpha': 1, 'line_search': None}")},
		{"SciPy, the same with M=40", scipy("{'alpha': 1, 'line_search': None, 'M': 40, 'w0': 1e-6}")},
		{"SQUAREM, its defaults", squarem("list()")},
		{"SQUAREM, method=1, step.min0=0", squarem("list(method = 1, step.min0 = 0)")},
	}
	if len(os.Args) > 1 {
		entrants = append(entrants, entrant{os.Args[1], program(os.Args[1], os.Args[2:]...)})
	}
	sets := [][]battery.Case{battery.Cases(battery.Known, seed, starts), battery.Cases(battery.Fresh, seed, starts)}
	fmt.Printf("%-32s %18s %18s\n", "right, and gain", "known problems", "fresh problems")
	for _, e := range entrants {
		fmt.Printf("%-32s", e.name)
		for _, cases := range sets {
			score := battery.Judge(e.solve, cases)
			fmt.Printf(" %6d of %3d %4.1f", score.Right, score.Runs, score.Gain)
		}
		fmt.Println()
	}
}

func ours(options accel.Options) battery.Solver {
	return func(q func(dst, x []float64) error, x0 []float64) {
		solver, err := accel.New(len(x0), options)
		if err != nil {
			log.Fatal(err)
		}
		x, qx := slices.Clone(x0), make([]float64, len(x0))
		for going := true; going; {
			going = q(qx, x) == nil && solver.Step(x, qx) == nil
		}
	}
}

// Package methods has a file for each way to choose the next point.
package methods

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// MaxDepth is the greatest depth that a key may name.
const MaxDepth = 500

// A Family is a method, or one for each depth.
type Family struct {
	Key   string // ends in N if a depth goes there
	Title string // of its control on the page
	Usual string // its keys in the usual race
	New   func(depth int) iterate.Method
}

// All lists the methods. The page's controls, the usual race and the settings' help follow it.
var All = []Family{
	{"plain", "Plain", "plain", func(int) iterate.Method { return Plain{} }},
	{"aaN", "AA at depths", "aa1,aa5", func(m int) iterate.Method { return Anderson{Depth: m} }},
	{"restartN", "Restarted", "restart5", func(m int) iterate.Method { return Anderson{Depth: m, Restart: true} }},
	{"aafull", "Full memory", "aafull", func(int) iterate.Method { return Anderson{Depth: anderson.FullMemory} }},
	{"gmres", "GMRES", "gmres", func(int) iterate.Method { return GMRES{} }},
	{"chebyshev", "Chebyshev", "chebyshev", func(int) iterate.Method { return Chebyshev{} }},
	{"momentum", "Momentum", "momentum", func(int) iterate.Method { return Momentum{} }},
	{"squarem", "SQUAREM", "squarem", func(int) iterate.Method { return SQUAREM{} }},
	{"auto", "Guarded AA", "auto", func(int) iterate.Method { return Auto{} }},
}

// A Hoarder holds more than a few vectors of the map's size, and sets itself no limit.
type Hoarder interface {
	// Vectors is roughly how many it holds after so many evaluations.
	Vectors(evaluations int) int
}

// Keys lists the families' keys in words.
func Keys() string {
	return fmt.Sprintf("%s, with N from 1 to %d", list(func(f Family) string { return f.Key }, ", "), MaxDepth)
}

// UsualRace lists the keys of the methods that race unless the reader chooses.
func UsualRace() string { return list(func(f Family) string { return f.Usual }, ",") }

func list(part func(Family) string, between string) string {
	var parts []string
	for _, family := range All {
		parts = append(parts, part(family))
	}
	return strings.Join(parts, between)
}

// Named returns the method with a key such as plain or aa2.
func Named(key string) (iterate.Method, error) {
	for _, family := range All {
		stem, numbered := strings.CutSuffix(family.Key, "N")
		depth, _ := strconv.Atoi(strings.TrimPrefix(key, stem))
		if !numbered && key == stem || numbered && key == stem+strconv.Itoa(depth) && depth >= 1 && depth <= MaxDepth {
			return family.New(depth), nil
		}
	}
	return nil, fmt.Errorf("there is no method %.24q; the methods are %s", key, Keys())
}

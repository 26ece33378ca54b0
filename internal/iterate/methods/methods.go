// Package methods has a file for each way to choose the next point.
package methods

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// MaxDepth is the greatest depth that a key may name.
const MaxDepth = 500

// A Family is a method, or one for each depth.
type Family struct {
	Key string // ends in N if a depth goes there
	New func(depth int) iterate.Method
}

// All lists the methods.
var All = []Family{
	{"plain", func(int) iterate.Method { return Plain{} }},
	{"aaN", func(m int) iterate.Method { return Anderson{Depth: m} }},
	{"aafull", func(int) iterate.Method { return Anderson{Depth: accel.FullMemory} }},
	{"restartN", func(m int) iterate.Method { return Anderson{Depth: m, Restart: true} }},
	{"gmres", func(int) iterate.Method { return GMRES{} }},
	{"chebyshev", func(int) iterate.Method { return Chebyshev{} }},
	{"momentum", func(int) iterate.Method { return Momentum{} }},
	{"squarem", func(int) iterate.Method { return SQUAREM{} }},
}

// Named returns the method with a key such as plain or aa2.
func Named(key string) (iterate.Method, error) {
	var keys []string
	for _, family := range All {
		stem, numbered := strings.CutSuffix(family.Key, "N")
		depth, _ := strconv.Atoi(strings.TrimPrefix(key, stem))
		if !numbered && key == stem || numbered && key == stem+strconv.Itoa(depth) && depth >= 1 && depth <= MaxDepth {
			return family.New(depth), nil
		}
		keys = append(keys, family.Key)
	}
	return nil, fmt.Errorf("there is no method %.24q; the methods are %s, with N from 1 to %d", key, strings.Join(keys, ", "), MaxDepth)
}

// Package vector holds the few loops over vectors in which an iteration spends its time.
//
// Go's WebAssembly back end pays heavily for each turn of a loop, so the loops take a block of
// entries at a time, in pairs. What is left over, and so all of a short vector, is taken in order.
//
// Every function panics if its vectors' lengths differ. dst may be one of the other arguments.
package vector

import (
	"math"
	"runtime"
	"unsafe"
)

// short is the length up to which a call costs more than its arithmetic.
const short = 32

// suitsAssembly reports whether gonum's loops are faster than those here, for n entries.
func suitsAssembly(n int) bool { return runtime.GOARCH == "amd64" && n > short }

const blockSize = 8

// A block's entries need no bounds checks.
type block = [blockSize / 2][2]float64

// blocks views the first n entries of v as whole blocks. Slicing out each block in turn would take
// as long as its arithmetic.
func blocks(v []float64, n int) []block {
	return (*(*[]block)(unsafe.Pointer(&v)))[: uint(n)/blockSize : uint(n)/blockSize]
}

// afterBlocks is the first of n entries that is in no block.
func afterBlocks(n int) int { return n &^ (blockSize - 1) }

// Finite reports whether x is neither infinite nor NaN.
func Finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

func commonLength(a, b, c []float64) int {
	if len(a) != len(b) || len(a) != len(c) {
		panic("vector: the lengths differ")
	}
	return len(a)
}

package formula

import "math"

// A node is an operation, with the nodes that it acts on.
type node struct {
	op          operation
	left, right *node // an operation on one value has only left

	value    float64  // of a number
	name     string   // of a number that has one
	index    int      // of a variable
	function function // of a call
}

type operation int

const (
	number operation = iota
	variable
	call
	negate
	add
	subtract
	multiply
	divide
	power
)

func (n *node) evaluate(x []float64) float64 {
	switch n.op {
	case number:
		return n.value
	case variable:
		return x[n.index]
	case negate:
		return -n.left.evaluate(x)
	case add:
		return n.left.evaluate(x) + n.right.evaluate(x)
	case subtract:
		return n.left.evaluate(x) - n.right.evaluate(x)
	case multiply:
		return n.left.evaluate(x) * n.right.evaluate(x)
	case divide:
		return n.left.evaluate(x) / n.right.evaluate(x)
	case power:
		return math.Pow(n.left.evaluate(x), n.right.evaluate(x))
	}
	if n.right == nil {
		return n.function.ofOne(n.left.evaluate(x))
	}
	return n.function.ofTwo(n.left.evaluate(x), n.right.evaluate(x))
}

//go:build !(goexperiment.simd && wasm)

package vector

// A pair is two numbers that are worked on together. Here they are ordinary variables, and in
// pair_simd.go they share a register. The results are the same to the last bit.
type pair struct{ low, high float64 }

func load(from *[2]float64) pair { return pair{from[0], from[1]} }
func twice(x float64) pair       { return pair{x, x} }
func total(p pair) float64       { return p.low + p.high }

func (p pair) Add(q pair) pair           { return pair{p.low + q.low, p.high + q.high} }
func (p pair) Sub(q pair) pair           { return pair{p.low - q.low, p.high - q.high} }
func (p pair) Mul(q pair) pair           { return pair{p.low * q.low, p.high * q.high} }
func (p pair) StoreArray(to *[2]float64) { to[0], to[1] = p.low, p.high }

// raise lifts each record to the size of its number, if that is larger.
func raise(records *[2]float64, p pair) {
	raiseOne(&records[0], p.low)
	raiseOne(&records[1], p.high)
}

package linear

import (
	"encoding/binary"
	"math"
)

// A script is the solver's part of a finished run: each step's weights and the point they make.
// Solving is the one part that can be too slow for a page, so a worker does it and sends this.
type script struct {
	weights, next [][]float64
}

// Script encodes a finished run for [Run.Replay].
func (r *Run) Script() []byte {
	var data []byte
	for k := range r.Last() {
		for _, list := range [][]float64{r.Weights(k), r.X(k + 1)} {
			data = binary.LittleEndian.AppendUint64(data, uint64(len(list)))
			for _, x := range list {
				data = binary.LittleEndian.AppendUint64(data, math.Float64bits(x))
			}
		}
	}
	return data
}

// Replay makes the run take its remaining steps from the script of the same problem.
func (r *Run) Replay(data []byte) {
	read := func() []float64 {
		list := make([]float64, binary.LittleEndian.Uint64(data))
		for i := range list {
			list[i] = math.Float64frombits(binary.LittleEndian.Uint64(data[8+8*i:]))
		}
		data = data[8+8*len(list):]
		return list
	}
	r.script = new(script)
	for len(data) > 0 {
		r.script.weights = append(r.script.weights, read())
		r.script.next = append(r.script.next, read())
	}
}

// Replaying reports whether the run follows a script.
func (r *Run) Replaying() bool { return r.script != nil }

// step sets x to the point after step k and returns its weights, or nil if the run ended there.
func (s *script) step(k int, x []float64) []float64 {
	if k >= len(s.next) {
		return nil
	}
	copy(x, s.next[k])
	return s.weights[k]
}

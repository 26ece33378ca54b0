package linear

import (
	"encoding/binary"
	"io"
	"math"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
)

// A script is the solver's part of a finished run: each step's weights and the point they make.
// Solving is the one part that can be too slow for a page, so a worker does it and sends this.
// As a method, it only reads itself out.
type script struct {
	methods.Anderson
	data    []byte
	weights []float64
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

// Replay begins the run again, to take its steps from the script of the same problem.
func (r *Run) Replay(data []byte) { r.begin(r.Problem, &script{Anderson: r.Anderson, data: data}) }

// Replaying reports whether the run follows a script.
func (r *Run) Replaying() bool {
	_, scripted := r.Stepper.(*script)
	return scripted
}

func (s *script) Start(*iterate.Driver, []float64) (iterate.Stepper, error) { return s, nil }

func (s *script) Weights() []float64 { return s.weights }

func (s *script) Step(x, _ []float64) error {
	if len(s.data) == 0 {
		return io.EOF
	}
	s.weights = s.read()
	copy(x, s.read())
	return nil
}

func (s *script) read() []float64 {
	list := make([]float64, binary.LittleEndian.Uint64(s.data))
	for i := range list {
		list[i] = math.Float64frombits(binary.LittleEndian.Uint64(s.data[8+8*i:]))
	}
	s.data = s.data[8+8*len(list):]
	return list
}

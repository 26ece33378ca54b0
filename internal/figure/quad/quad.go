// Package quad is the format in which the core sends shapes to the canvas: a list of four-cornered
// patches, each of which one shader can paint. It has no imports to speak of, since both wasm
// programs carry it.
package quad

import (
	"encoding/binary"
	"math"
)

// A Kind says what a quad's numbers mean.
type Kind uint32

// The kinds.
const (
	Capsule Kind = iota // x, y, x, y, half the width, dash, distance along the line so far
	Ellipse             // x, y, rx, ry, then the clip's left, top, right and bottom
	Patch               // four corners, as two rungs of a ladder
)

// A Quad is one piece of a shape.
type Quad struct {
	Kind    Kind
	Color   uint32  // 0xRRGGBBAA, not premultiplied
	Stroke  float32 // half the width of an ellipse's outline; 0 fills it
	Numbers [8]float32
}

// Size is the length of an encoded quad in bytes.
const Size = 44

// Append encodes q at the end of data.
func (q *Quad) Append(data []byte) []byte {
	var record [Size]byte
	binary.LittleEndian.PutUint32(record[0:], uint32(q.Kind))
	binary.LittleEndian.PutUint32(record[4:], q.Color)
	binary.LittleEndian.PutUint32(record[8:], math.Float32bits(q.Stroke))
	for i, x := range q.Numbers {
		binary.LittleEndian.PutUint32(record[12+4*i:], math.Float32bits(x))
	}
	return append(data, record[:]...)
}

// Decode reads q from the start of data.
func (q *Quad) Decode(data []byte) {
	record := (*[Size]byte)(data)
	q.Kind = Kind(binary.LittleEndian.Uint32(record[0:]))
	q.Color = binary.LittleEndian.Uint32(record[4:])
	q.Stroke = math.Float32frombits(binary.LittleEndian.Uint32(record[8:]))
	for i := range q.Numbers {
		q.Numbers[i] = math.Float32frombits(binary.LittleEndian.Uint32(record[12+4*i:]))
	}
}

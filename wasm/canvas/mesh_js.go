package main

import (
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/andersonlab/andersonlab/internal/figure/quad"
)

// bounds are the left, top, right and bottom of an area, in device pixels.
type bounds [4]float32

// clamp avoids the built-in min and max, which are slow in wasm for their care about NaN.
func (b *bounds) clamp(x, y float32) (float32, float32) {
	if x < b[0] {
		x = b[0]
	} else if x > b[2] {
		x = b[2]
	}
	if y < b[1] {
		y = b[1]
	} else if y > b[3] {
		y = b[3]
	}
	return x, y
}

// A mesh turns quads into triangles. It keeps each within its tile, so that one draw call
// serves every tile.
//
// The shader reads a vertex's source position as its place in the shape's own coordinates, and
// its custom attributes as the shape:
//
//	capsule  length, dash, half the width, distance along the line
//	ellipse  rx, ry, half the width, −1
//	patch    0, 0, 0, −1
type mesh struct {
	vertices []ebiten.Vertex
	indices  []uint32
	template ebiten.Vertex
	tile     bounds // from the tile's own origin
}

func (m *mesh) clear() { m.vertices, m.indices = m.vertices[:0], m.indices[:0] }

// add appends a tile's shapes, at some device pixels to a CSS pixel.
func (m *mesh) add(t *tile, density float64) {
	left, top, scale := t.left*density, t.top*density, float32(t.scale*density)
	m.tile = bounds{
		float32(math.Round(left) - left), float32(math.Round(top) - top),
		float32(math.Round(left+t.width*density) - left), float32(math.Round(top+t.height*density) - top),
	}
	var q quad.Quad
	for quads := t.quads; len(quads) >= quad.Size; quads = quads[quad.Size:] {
		q.Decode(quads)
		for i := range q.Numbers {
			q.Numbers[i] *= scale
		}
		channel := func(shift int) float32 { return float32(q.Color>>shift&0xff) / 255 }
		alpha := channel(0)
		m.template = ebiten.Vertex{
			DstX: float32(left), DstY: float32(top),
			ColorR: channel(24) * alpha, ColorG: channel(16) * alpha, ColorB: channel(8) * alpha, ColorA: alpha,
			Custom3: -1,
		}
		first := uint32(len(m.vertices))
		m.indices = append(m.indices, first, first+1, first+2, first+1, first+2, first+3)
		switch q.Kind {
		case quad.Capsule:
			m.capsule(&q.Numbers)
		case quad.Ellipse:
			m.ellipse(&q.Numbers, q.Stroke*scale)
		case quad.Patch:
			for i := 0; i < 8; i += 2 {
				x, y := m.tile.clamp(q.Numbers[i], q.Numbers[i+1])
				m.corner(x, y, 0, 0)
			}
		}
	}
}

func (m *mesh) corner(x, y, localX, localY float32) {
	m.vertices = append(m.vertices, m.template)
	v := &m.vertices[len(m.vertices)-1]
	v.DstX, v.DstY, v.SrcX, v.SrcY = v.DstX+x, v.DstY+y, localX, localY
}

func (m *mesh) capsule(n *[8]float32) {
	x, y, dx, dy, halfWidth := n[0], n[1], n[2]-n[0], n[3]-n[1], n[4]
	length := float32(math.Sqrt(float64(dx*dx + dy*dy)))
	if length > 0 {
		dx, dy = dx/length, dy/length
	} else {
		dx = 1
	}
	m.template.Custom0, m.template.Custom1, m.template.Custom2, m.template.Custom3 = length, n[5], halfWidth, n[6]
	margin := halfWidth + 1
	for _, along := range [2]float32{-margin, length + margin} {
		for _, across := range [2]float32{-margin, margin} {
			cornerX, cornerY := m.tile.clamp(x+along*dx-across*dy, y+along*dy+across*dx)
			m.corner(cornerX, cornerY, (cornerX-x)*dx+(cornerY-y)*dy, (cornerY-y)*dx-(cornerX-x)*dy)
		}
	}
}

func (m *mesh) ellipse(n *[8]float32, halfWidth float32) {
	x, y, rx, ry, clip := n[0], n[1], n[2], n[3], bounds(n[4:])
	m.template.Custom0, m.template.Custom1, m.template.Custom2 = rx, ry, halfWidth
	margin := halfWidth + 1
	for _, down := range [2]float32{-ry - margin, ry + margin} {
		for _, right := range [2]float32{-rx - margin, rx + margin} {
			cornerX, cornerY := m.tile.clamp(clip.clamp(x+right, y+down))
			m.corner(cornerX, cornerY, cornerX-x, cornerY-y)
		}
	}
}

package figure

import "math/bits"

const cellSize = 3

// occupancy is a coarse bitmap of a scene. It makes "is this spot free?" cost the same however
// much has been drawn. The zero value has no cells.
type occupancy struct {
	columns, rows, stride int
	words                 []uint64
}

func newOccupancy(b Box) occupancy {
	o := occupancy{columns: int(b.Width/cellSize) + 1, rows: int(b.Height/cellSize) + 1}
	o.stride = (o.columns + 63) / 64
	o.words = make([]uint64, o.stride*o.rows)
	return o
}

func (o *occupancy) mark(b Box)      { o.apply(true, b) }
func (o *occupancy) count(b Box) int { return o.apply(false, b) }

func (o *occupancy) apply(marking bool, b Box) (count int) {
	if !(b.Right() >= 0 && b.Bottom() >= 0 && b.X < 1e6 && b.Y < 1e6) {
		return 0
	}
	left, right := max(0, int(b.X/cellSize)), min(o.columns-1, int(b.Right()/cellSize))
	top, bottom := max(0, int(b.Y/cellSize)), min(o.rows-1, int(b.Bottom()/cellSize))
	for column := left; column <= right; column = column | 63 + 1 {
		width := min(right, column|63) - column + 1
		mask := ^uint64(0) >> (64 - width) << (column & 63)
		for row := top; row <= bottom; row++ {
			if word := &o.words[row*o.stride+column/64]; marking {
				*word |= mask
			} else {
				count += bits.OnesCount64(*word & mask)
			}
		}
	}
	return count
}

func (o *occupancy) markSegment(p, q Point) {
	steps := int(q.Minus(p).Length()/cellSize) + 1
	x, y := p.X/cellSize, p.Y/cellSize
	dx, dy := (q.X/cellSize-x)/float64(steps), (q.Y/cellSize-y)/float64(steps)
	for range steps + 1 {
		if column, row := int(x), int(y); uint(column) < uint(o.columns) && uint(row) < uint(o.rows) {
			o.words[row*o.stride+column/64] |= 1 << (column & 63)
		}
		x, y = x+dx, y+dy
	}
}

package tme

// gramChunk is how many points are packed at a time in each lane: few enough to stay in cache.
const gramChunk = 200

// A gram holds the lower triangle of a weighted sum of outer products, or its Cholesky factor.
type gram struct {
	matrix
	weighted [][gramChunk]quad // a chunk of the points, four columns to an entry
	plain    [][gramChunk]pair // and two
}

func newGram(p int) gram {
	return gram{newMatrix(p, p), make([][gramChunk]quad, padded(p)/4), make([][gramChunk]pair, padded(p)/2)}
}

// sum sets g to the lower triangle of ∑ weights[i] xᵢxᵢᵀ, with zeros above it.
//
// Each lane takes a chunk of its own, so the terms are added in one order however many lanes there are.
// A saved link must give its counts of evaluations again, and those can turn on a last digit.
func (g gram) sum(points matrix, weights []float64) {
	p := g.cols
	clear(g.data)
	for first := 0; first < points.rows; first += gramChunk * laneCount {
		count := padded(min(gramChunk, points.rows-first))
		rows := (laneCount-1)*gramChunk + count
		g.pack(window(points.data, p, first, rows), window(weights, 1, first, rows), count)
		for i := 0; i < p; i += 4 {
			for j := 0; j < min(i+4, p); j += 2 {
				s, t := dots(g.weighted[i/4][:], g.plain[j/2][:count])
				g.addDown(i, j, s)
				g.addDown(i, j+1, t)
			}
		}
	}
}

// pack fills the chunk's first entries. What it reads beyond a row's end makes sums that are not used.
func (g gram) pack(rows, weights []float64, count int) {
	p := g.cols
	for i := range g.weighted {
		weighted, left, right := &g.weighted[i], &g.plain[2*i], &g.plain[2*i+1]
		for k := range min(count, gramChunk) { // which spares bounds checks
			x := fourColumns(rows[k*p+4*i:], gramChunk*p)
			weighted[k] = x.times(oneColumn(weights[k:], gramChunk))
			left[k], right[k] = pair{x.a, x.b}, pair{x.c, x.d}
		}
	}
}

// addDown adds sums to the four entries of column j from row i down, where those are in the triangle.
func (g gram) addDown(i, j int, sums quad) {
	column := [4]lanes{sums.a, sums.b, sums.c, sums.d}
	for r := max(i, j); r < min(i+4, g.rows); r++ {
		g.data[r*g.cols+j] = addLanes(g.data[r*g.cols+j], column[r-i])
	}
}

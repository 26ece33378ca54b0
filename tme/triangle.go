package tme

// A band is rows j and j + 1 of a lower triangle.
type band struct {
	left         []pair // their entries before column j
	a, b, c      lanes  // and from there on: [a 0; b c]
	overA, overC lanes  // 1/a and 1/c
}

// bandAt packs rows j and j + 1. A triangle of odd size gains a row of the identity.
func bandAt(l matrix, j int) band {
	upper, lower := l.row(j), l.row(j+1)
	if j+1 == l.rows {
		lower = append(make([]float64, j+1), 1)
	}
	left := make([]pair, padded(j))
	for k := range j {
		left[k] = pair{inEachLane(upper[k]), inEachLane(lower[k])}
	}
	a, b, c := upper[j], lower[j], lower[j+1]
	return band{left, inEachLane(a), inEachLane(b), inEachLane(c), inEachLane(1 / a), inEachLane(1 / c)}
}

func bands(l matrix) []band {
	packed := make([]band, (l.rows+1)/2)
	for k := range packed {
		packed[k] = bandAt(l, 2*k)
	}
	return packed
}

// A panel is panelRows rows of a matrix, with an entry for each column.
type panel []quad

const panelRows = 4 * laneCount

// pack takes m's rows from the ith on.
func (x panel) pack(m matrix, i int) {
	p, rows := m.cols, window(m.data, m.cols, i, panelRows)
	for j := 0; j < p; j += 4 {
		to := (*[4]quad)(x[j:])
		q := fourColumns(rows[j:], p)
		to[0].a, to[1].a, to[2].a, to[3].a = q.a, q.b, q.c, q.d
		q = fourColumns(rows[j+laneCount*p:], p)
		to[0].b, to[1].b, to[2].b, to[3].b = q.a, q.b, q.c, q.d
		q = fourColumns(rows[j+2*laneCount*p:], p)
		to[0].c, to[1].c, to[2].c, to[3].c = q.a, q.b, q.c, q.d
		q = fourColumns(rows[j+3*laneCount*p:], p)
		to[0].d, to[1].d, to[2].d, to[3].d = q.a, q.b, q.c, q.d
	}
	clear(x[p:])
}

// unpack puts the panel in m's rows from the ith on.
func (x panel) unpack(m matrix, i int) {
	var column [panelRows]float64
	for j := range x {
		store(column[:], &x[j])
		for r, value := range column[:min(panelRows, m.rows-i)] {
			m.data[(i+r)*m.cols+j] = value
		}
	}
}

// store writes a number for each of a panel's rows, or as many as fit.
func store(dst []float64, q *quad) {
	if len(dst) < panelRows {
		var all [panelRows]float64
		store(all[:], q)
		copy(dst, all[:])
		return
	}
	storeLanes(dst, q.a)
	storeLanes(dst[laneCount:], q.b)
	storeLanes(dst[2*laneCount:], q.c)
	storeLanes(dst[3*laneCount:], q.d)
}

// solve replaces each of the panel's rows x by L⁻¹x, and returns their squared lengths.
func (x panel) solve(l []band) (squares quad) {
	for j := range l {
		rows := &l[j]
		s, t := dots(x, rows.left)
		u := x[2*j].minus(s).times(rows.overA)
		v := x[2*j+1].minus(t).minus(u.times(rows.b)).times(rows.overC)
		x[2*j], x[2*j+1] = u, v
		squares = squares.plus(u.by(u)).plus(v.by(v))
	}
	return squares
}

// forms returns xᵀ M x for each of the panel's rows x, given the lower triangle of a symmetric M.
func (x panel) forms(m []band) (forms quad) {
	for j := range m {
		rows := &m[j]
		s, t := dots(x, rows.left)
		u, v := x[2*j], x[2*j+1]
		t = t.plus(u.times(rows.b))
		forms = forms.plus(u.by(s.plus(s).plus(u.times(rows.a)))).plus(v.by(t.plus(t).plus(v.times(rows.c))))
	}
	return forms
}

// solveRows sets each row of dst, which may be points, to L⁻¹x for x the same row of points.
func solveRows(dst, points, l matrix) {
	triangle, x := bands(l), make(panel, padded(l.cols))
	for i := 0; i < points.rows; i += panelRows {
		x.pack(points, i)
		x.solve(triangle)
		x[:dst.cols].unpack(dst, i)
	}
}

// squaredDistances sets dst[i] to ‖L⁻¹xᵢ‖².
func squaredDistances(dst []float64, points, l matrix) { byPanels(dst, points, l, panel.solve) }

// quadraticForms sets dst[i] to xᵢᵀ M xᵢ, given the lower triangle of a symmetric M.
func quadraticForms(dst []float64, points, m matrix) { byPanels(dst, points, m, panel.forms) }

func byPanels(dst []float64, points, lower matrix, f func(panel, []band) quad) {
	triangle, x := bands(lower), make(panel, padded(lower.cols))
	for i := 0; i < points.rows; i += panelRows {
		x.pack(points, i)
		values := f(x, triangle)
		store(dst[i:], &values)
	}
}

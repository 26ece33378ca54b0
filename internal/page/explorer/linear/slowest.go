package linear

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// effortPerRound is about how many multiplications each part of a search may make.
const effortPerRound = 3_000_000

// mostSweepSteps is enough for a whole sweep at the default limit of steps. Longer runs get a coarser one.
const mostSweepSteps = 200_000

// A Slowest is the slowest start found. Solving from it gives exactly this rate.
type Slowest struct {
	Observed float64   `json:"observed"`
	Start    []float64 `json:"x0"`
}

// Or returns the start of a run of the same method instead, if that is no faster.
func (s Slowest) Or(own *Run) Slowest {
	if own.Rate() >= s.Observed {
		return Slowest{own.Rate(), own.Start}
	}
	return s
}

// SlowestStart searches for the start from which the problem's method has the largest observed
// rate. It is seeded and counts its work, so that a page and the command find the same. Of the
// problem's own start it uses only the length, and only if the map is nonlinear.
func (p Problem) SlowestStart() Slowest {
	p = p.withoutDirection()
	var sweep Sweep
	sweep.Begin(p)
	for steps := 0; !sweep.Done() && steps < mostSweepSteps; steps++ {
		sweep.Advance()
	}
	degrees, _ := sweep.Peak()
	starts := [][]float64{p.Turned(degrees)}
	if endsExactly := p.window() > len(p.Start) && p.Cap == 0 && p.Bend == 0; len(p.Start) > 2 && !endsExactly {
		starts = append(starts, p.climb()...)
	}
	runs, slowest, effort := p.trials(), Slowest{Observed: -1}, 0
	try := func(start []float64) {
		rate, cost := runs.rateFrom(start)
		if effort += cost; rate > slowest.Observed*(1+1e-9) { // processors may differ in the last digit
			slowest = Slowest{rate, start}
		}
	}
	for _, start := range starts {
		try(start)
	}
	// A run can depend on its start's last digits, and then only luck finds the slowest.
	rng, residual := rand.New(rand.NewPCG(15, 7)), make([]float64, len(p.Start))
	for trials := 0; len(p.Start) > 1 && trials < 1500 && (trials == 0 || effort < 4*effortPerRound); trials++ {
		for i := range residual {
			residual[i] = rng.NormFloat64()
		}
		try(p.startWith(residual, vector.Norm(p.Start)))
	}
	return slowest
}

// withoutDirection puts the start on the slow axis. Its length is rounded, so that the starts that
// a search finds all lead back to the same search.
func (p Problem) withoutDirection() Problem {
	length := 1.0
	if size := vector.Norm(p.Start); p.Bend > 0 && size > 0 {
		length = min(RoundDigits(size, 3), Settings.Field("x0").Max)
	}
	p.Start = p.Plane().lift(len(p.Start), length, 0)
	return p
}

// window is the most points that a step can usefully mix.
func (p Problem) window() int {
	if p.Depth == anderson.FullMemory {
		return len(p.Eigenvalues) + 1
	}
	return min(p.Depth, len(p.Eigenvalues)) + 1
}

// climb returns some slow starts in the whole space. A start stays on the eigenvectors that it
// begins on, and a few of those are enough to be slow, so it works on a smaller problem.
func (p Problem) climb() (starts [][]float64) {
	chosen := chebyshevNodes(p.Eigenvalues, 2*p.window()+8)
	small := p
	small.Eigenvalues = make([]float64, len(chosen))
	for i, j := range chosen {
		small.Eigenvalues[i] = p.Eigenvalues[j]
	}
	length := vector.Norm(p.Start)
	for _, peak := range small.climbHills(length) {
		start := make([]float64, len(p.Start))
		for i, x := range small.startWith(peak.residual, length) {
			start[chosen[i]] = x
		}
		starts = append(starts, start)
	}
	return starts
}

// chebyshevNodes picks up to so many eigenvalues, crowded towards the ends like the extremes of a
// Chebyshev polynomial, which is where a polynomial is hardest to keep small. It returns their places.
func chebyshevNodes(eigenvalues []float64, count int) (chosen []int) {
	low, high := slices.Min(eigenvalues), slices.Max(eigenvalues)
	for i := range min(count, len(eigenvalues)) {
		turn := float64(i/2) / float64(count-1) // from each end in turn
		if i%2 == 1 {
			turn = 1 - turn
		}
		node, nearest := Round((low+high)/2+(high-low)/2*math.Cos(math.Pi*turn), 9), -1
		for j, eigenvalue := range eigenvalues {
			if (nearest < 0 || math.Abs(eigenvalue-node) < math.Abs(eigenvalues[nearest]-node)) && !slices.Contains(chosen, j) {
				nearest = j
			}
		}
		chosen = append(chosen, nearest)
	}
	return chosen
}

// startWith is the start of some length whose first residual, for a linear map without skew, is along
// this one. It has few enough digits for a link.
func (p Problem) startWith(residual []float64, length float64) []float64 {
	start := make([]float64, len(residual))
	for i, f := range residual {
		start[i] = f / (1 - p.Eigenvalues[i])
	}
	size := vector.Norm(start)
	for i, x := range start {
		start[i] = RoundDigits(length*(x/size), 5)
	}
	return start
}

// A climber is a first residual and its rate.
type climber struct {
	residual []float64
	rate     float64
}

// climbHills lets a crowd of random residuals try ever smaller random changes. After each round
// only the slower half goes on. It returns the last few.
func (p Problem) climbHills(length float64) []climber {
	const rounds, mostTrials = 6, 500
	rng := rand.New(rand.NewPCG(15, 8))
	runs, effort, trials := p.trials(), 0, 0
	spent := func() bool { return effort > effortPerRound || trials > mostTrials }
	vary := func(c climber, octaves float64) climber {
		residual, share := slices.Clone(c.residual), rng.Float64()
		for i := range residual {
			if rng.Float64() < share+0.1 {
				residual[i] *= math.Exp2(octaves * rng.NormFloat64())
			}
		}
		rate, cost := runs.rateFrom(p.startWith(residual, length))
		effort, trials = effort+cost, trials+1
		return climber{residual, Round(rate, 9)}
	}

	var crowd []climber
	for level := (climber{residual: slices.Repeat([]float64{1}, len(p.Eigenvalues))}); !spent(); {
		crowd = append(crowd, vary(level, 6*rng.Float64()))
	}
	for round := range rounds {
		crowd, effort, trials = slowestOf(crowd, max(3, 24>>round)), 0, 0
		for i := 0; !spent(); i = (i + 1) % len(crowd) {
			if next := vary(crowd[i], 3*math.Exp2(-float64(round+2)*rng.Float64())); next.rate > crowd[i].rate {
				crowd[i] = next
			}
		}
	}
	return crowd
}

// slowestOf keeps so many of a crowd. Sorting would add 5 kB to the page's program.
func slowestOf(crowd []climber, count int) []climber {
	count = min(count, len(crowd))
	for i := range count {
		for j := i + 1; j < len(crowd); j++ {
			if crowd[j].rate > crowd[i].rate {
				crowd[i], crowd[j] = crowd[j], crowd[i]
			}
		}
	}
	return crowd[:count]
}

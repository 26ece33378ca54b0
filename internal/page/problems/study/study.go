package study

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/cmplx"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/jacobian"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// A Stage is the part of a study that is under way.
type Stage int

// The stages, in order.
const (
	Racing Stage = iota
	Measuring
	RacingTheTold
	Sweeping
	Finished
)

// A Study is all that is found out about one subject. It can be read whenever its work is paused.
type Study struct {
	Subject
	Goal  iterate.Goal
	Stage Stage

	Lanes     []*Lane // those that the reader chose
	Plain, AA *Lane   // the two that are pictured, chosen or not

	Solution []float64          // nil unless some run has converged
	Spectrum *jacobian.Spectrum // nil until it is known, or if it cannot be
	Link     string             // the explorer's settings for a model of the run, if there is one
	Depths   []Depth

	spectrumErr error
	borderline  bool // the solution is too rough to show on which side of 1 the spectral radius lies
}

// New prepares the study that some settings ask for. Its error is a [*Fault].
func New(values settings.Values, files Files) (*Study, error) {
	subject, err := NewSubject(values, files)
	if err != nil {
		return nil, err
	}
	s := &Study{Subject: subject, Goal: iterate.Goal{Relative: values.Number("tolerance"), Evaluations: values.Int("evaluations")}}
	if err := s.chooseLanes(values.Word("methods")); err != nil {
		return nil, &Fault{"methods", err}
	}
	for _, lane := range s.everyLane() {
		if _, waits := lane.Method.(methods.Told); !waits {
			lane.start(s.Map, s.Start, s.Goal)
		}
	}
	return s, nil
}

func (s *Study) chooseLanes(list string) error {
	const mostLanes = 16
	for _, key := range strings.FieldsFunc(strings.ToLower(list), func(r rune) bool { return r == ',' || r == ' ' }) {
		lane, err := newLane(key)
		if err != nil {
			return err
		}
		if s.lane(key) == nil {
			s.Lanes = append(s.Lanes, lane)
		}
	}
	if len(s.Lanes) == 0 || len(s.Lanes) > mostLanes {
		return errors.New("a race takes from 1 to " + Counted(mostLanes, "method"))
	}

	if s.Plain = s.lane("plain"); s.Plain == nil {
		s.Plain = &Lane{Key: "plain", Method: methods.Plain{}}
	}
	if s.AA = slices.MaxFunc(s.Lanes, func(a, b *Lane) int { return pictureRank(a) - pictureRank(b) }); pictureRank(s.AA) == 0 {
		s.AA = &Lane{Key: "aa5", Method: methods.Anderson{Depth: 5}}
	}
	s.Plain.Trail, s.AA.Trail = new(Trail), new(Trail)
	return nil
}

// pictureRank puts the deepest window first, then any other kind of AA.
func pictureRank(l *Lane) int {
	aa, ok := l.Method.(methods.Anderson)
	switch {
	case !ok:
		return 0
	case aa.Restart || aa.Depth == accel.FullMemory:
		return 1
	}
	return 1 + aa.Depth
}

func (s *Study) lane(key string) *Lane {
	if i := slices.IndexFunc(s.Lanes, func(l *Lane) bool { return l.Key == key }); i >= 0 {
		return s.Lanes[i]
	}
	return nil
}

// everyLane lists each lane once, the plain iteration first.
func (s *Study) everyLane() []*Lane {
	others := slices.DeleteFunc(slices.Clone(s.Lanes), func(l *Lane) bool { return l == s.Plain || l == s.AA })
	return append([]*Lane{s.Plain, s.AA}, others...)
}

// Race runs every lane, and finds the solution, the eigenvalues and the explorer's link on the way.
func (s *Study) Race(ctx context.Context) error {
	if err := s.finishLanes(ctx); err != nil {
		return err
	}
	if err := s.findSolution(ctx); err != nil {
		return err
	}

	s.Stage = Measuring
	if err := s.measure(ctx); err != nil {
		return err
	}

	s.Stage = RacingTheTold
	for _, lane := range s.Lanes {
		if told, ok := lane.Method.(methods.Told); ok {
			s.tell(lane, told)
		}
	}
	if err := s.finishLanes(ctx); err != nil {
		return err
	}
	if s.Solution == nil { // a told method may be the only one to converge
		s.adoptSolution(s.Lanes)
	}
	s.markStrays()
	s.Stage = Sweeping
	return nil
}

func (s *Study) finishLanes(ctx context.Context) error {
	var race iterate.Race
	for _, lane := range s.everyLane() {
		if lane.Run != nil {
			race = append(race, lane.Run)
		}
	}
	err := race.Finish(ctx)
	for _, run := range race {
		if run.Done() {
			run.Stepper = nil // its history may be most of the memory
		}
	}
	return err
}

// findSolution takes the plain iteration's fixed point if it has one, or the one it is heading for,
// since that is the one that the reader's own code finds. If no lane converged, a nonlinear map gets
// a few more tries: its Jacobian needs a solution.
func (s *Study) findSolution(ctx context.Context) error {
	lanes := s.everyLane()
	if plain := s.Plain.Run; s.Plain.Ending() == Slow && !s.Affine() { // every lane may have leapt to another
		goal := iterate.Goal{Absolute: s.Goal.Relative * plain.Residuals[0], Evaluations: max(s.Goal.Evaluations, 100)}
		scout, err := s.runAlone(ctx, 1, plain.X, goal)
		if err != nil {
			return err
		}
		lanes = append(lanes, scout)
	}
	s.adoptSolution(lanes)
	for _, depth := range s.depthsToTry()[1:] {
		if s.Solution != nil || s.Affine() {
			break
		}
		scout, err := s.runAlone(ctx, depth, s.Start, s.Goal)
		if err != nil {
			return err
		}
		s.adoptSolution([]*Lane{scout})
	}
	s.markStrays()
	return nil
}

// adoptSolution takes the point of the first lane that converged, or of the nearest to a plain run that is still falling.
func (s *Study) adoptSolution(lanes []*Lane) {
	lanes = slices.DeleteFunc(slices.Clone(lanes), func(l *Lane) bool { return !l.Trace().Converged() })
	if len(lanes) == 0 {
		return
	}
	chosen := lanes[0]
	if last := s.Plain.Run.X; s.Plain.Ending() == Slow {
		chosen = slices.MinFunc(lanes, func(a, b *Lane) int { return cmp.Compare(distance(a.Run.X, last), distance(b.Run.X, last)) })
	}
	s.Solution = chosen.Run.X
}

func (s *Study) markStrays() {
	for _, lane := range s.everyLane() {
		lane.elsewhere = lane.Trace().Converged() && !s.isSolution(lane.Run, s.Start)
	}
}

// isSolution reports whether a run that converged from x0 found the study's fixed point. Two runs can stop
// well apart where the map is nearly flat, so the test is whether the residual rises between them.
func (s *Study) isSolution(run *iterate.Run, x0 []float64) bool {
	if s.Solution == nil {
		return true
	}
	x := run.X
	apart := distance(x, s.Solution) / (vector.Norm(s.Solution) + max(distance(s.Start, s.Solution), distance(x0, s.Solution)))
	if s.Affine() { // which has other fixed points only if W has the eigenvalue 1
		isOne := func(z complex128) bool { return cmplx.Abs(z-1) < 1e-9 }
		return !(apart > 1e-4 && s.Spectrum != nil && slices.ContainsFunc(s.Spectrum.Eigenvalues, isOne))
	}
	if !(apart > 1e-6) {
		return true
	}
	between := slices.Clone(x)
	vector.AddScaledDifference(between, 0.382, s.Solution, x) // not halfway, where symmetry often puts a third
	return apart < 0.1 && vector.Norm(s.residual(between)) <= 100*s.Goal.Relative*max(s.Plain.Run.Residuals[0], run.Residuals[0])
}

// measure finds the Jacobian's eigenvalues, and the model of the run if the theorem applies.
func (s *Study) measure(ctx context.Context) error {
	at := s.Solution
	if s.Affine() {
		at = s.Start
	} else if at == nil {
		return nil
	}
	j := jacobian.At(s.Map, at)
	spectrum, err := j.Spectrum(ctx)
	if err != nil {
		s.spectrumErr = err
		return ctx.Err()
	}
	if s.borderline, err = s.isBorderline(ctx, spectrum); err != nil {
		return err
	}
	link, err := s.explorerLink(ctx, j, spectrum)
	s.Spectrum, s.Link = &spectrum, link
	return err
}

// isBorderline reports whether a symmetric Jacobian's radius may be 1 at the true fixed point. Runs on
// x ← sin x stop short of 0, where the slope is under 1; but the gap to 1 then changes by a good
// share of itself in one more Newton step along the slowest direction.
func (s *Study) isBorderline(ctx context.Context, spectrum jacobian.Spectrum) (bool, error) {
	if s.Affine() || !spectrum.Symmetric {
		return false, nil
	}
	gap, slowest := 1-spectrum.Radius, spectrum.Max
	if math.Abs(gap) < 1e-8 { // about the error of a Jacobian from differences
		return true, nil
	}
	if -spectrum.Min > spectrum.Max {
		slowest = spectrum.Min
	}
	nearer := s.residual(s.Solution)
	for i, x := range s.Solution {
		nearer[i] = x + nearer[i]/(1-slowest)
	}
	again, err := jacobian.At(s.Map, nearer).Spectrum(ctx)
	return err == nil && math.Abs(again.Radius-spectrum.Radius) > math.Abs(gap)/4, ctx.Err()
}

func (s *Study) tell(lane *Lane, method methods.Told) {
	switch {
	case s.Spectrum == nil:
		lane.refusal = errors.New("it must be told the eigenvalues, and they are not known")
	case !s.Spectrum.Real:
		lane.refusal = errors.New("it needs real eigenvalues, and those computed are complex")
	default:
		lane.Method = method.Tell(geometry.Spectrum{Min: s.Spectrum.Min, Max: s.Spectrum.Max})
		lane.misled = !s.Spectrum.Settled || !s.Spectrum.Complete && !s.Spectrum.Symmetric || s.borderline
		lane.start(s.Map, s.Start, s.Goal)
	}
}

// Converged reports whether any method that the reader chose has converged.
func (s *Study) Converged() bool {
	return slices.ContainsFunc(s.Lanes, func(l *Lane) bool { return l.Trace().Converged() })
}

package study

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/jacobian"
	"github.com/andersonlab/andersonlab/internal/settings"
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
	Auto      *Lane   // on which the solution and the advice rest. It runs, chosen or not
	Plain, AA *Lane   // the two that are pictured. The plain iteration too runs, chosen or not

	Solution   []float64          // nil unless some run has converged
	Spectrum   *jacobian.Spectrum // nil until it is known, or if it cannot be
	Link       string             // the explorer's settings for a model of the run, if there is one
	Depths     []Depth
	SweepIsCut bool // by the budget

	jacobian         *jacobian.Jacobian
	graph            Graph
	solutionResidual float64
	planarRefusal    string // why the explorer cannot take a 2 × 2 Jacobian
	linkSought       bool
	modelEvaluations int // of the linked method on the link's model, or 0
	spectrumErr      error
	skipsSpectrum    bool             // for the budget
	history          jacobian.History // of the guarded lane, if there is a budget
	radiusEstimate   float64          // from that history, or 0
	borderline       bool             // the solution is too rough to show on which side of 1 the spectral radius lies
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
			s.start(lane, s.Start)
		}
	}
	return s, nil
}

// LaneKeys splits the setting "methods".
func LaneKeys(list string) []string {
	return strings.FieldsFunc(strings.ToLower(list), func(r rune) bool { return r == ',' || r == ' ' })
}

func (s *Study) chooseLanes(list string) error {
	const mostLanes = 16
	for _, key := range LaneKeys(list) {
		lane, err := newLane(key)
		if err != nil {
			return err
		}
		if s.lane(key) == nil {
			s.Lanes = append(s.Lanes, lane)
		}
	}
	if len(s.Lanes) == 0 || len(s.Lanes) > mostLanes {
		return errors.New("a race takes from 1 to " + english.Counted(mostLanes, "method"))
	}

	s.Plain = cmp.Or(s.lane("plain"), &Lane{Key: "plain", Method: methods.Plain{}})
	s.Auto = cmp.Or(s.lane("auto"), &Lane{Key: "auto", Method: methods.Auto{}})
	if s.AA = slices.MaxFunc(s.Lanes, func(a, b *Lane) int { return pictureRank(a) - pictureRank(b) }); pictureRank(s.AA) == 0 {
		s.AA = s.Auto
	}
	s.Plain.Trail, s.AA.Trail = new(Trail), new(Trail)
	return nil
}

// pictureRank puts the deepest window first, then any other of the paper's kinds of AA.
func pictureRank(l *Lane) int {
	aa, ok := l.Method.(methods.Anderson)
	switch {
	case !ok:
		return 0
	case aa.Restart || aa.Depth == anderson.FullMemory:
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

// everyLane lists each lane that runs, the plain iteration first and then the guarded one.
func (s *Study) everyLane() []*Lane {
	others := slices.DeleteFunc(slices.Clone(s.Lanes), func(l *Lane) bool { return l == s.Plain || l == s.Auto })
	return append([]*Lane{s.Plain, s.Auto}, others...)
}

// Race runs every lane, and finds the solution and the eigenvalues on the way. [Study.FindLink] comes next.
// A budget that runs out is no error: each part says what it lacks.
func (s *Study) Race(ctx context.Context) error {
	hasBudget, race := s.Driver.Budget > 0, func(ctx context.Context) error { return s.finish(ctx, s.everyLane()...) }
	if hasBudget {
		race = s.solveFirst
	}
	if err := race(ctx); err != nil {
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
	if hasBudget {
		if err := cmp.Or(s.FindLink(ctx), s.giveRivalsATurn(ctx)); err != nil {
			return err
		}
	}
	if err := s.finish(ctx, s.everyLane()...); err != nil {
		return err
	}
	if s.Solution == nil { // a told method may be the only one to converge
		s.adoptSolution(s.Lanes...)
	}
	s.markStrays()
	s.Stage = Sweeping
	return nil
}

// finish runs lanes level until all are done or the context ends.
func (s *Study) finish(ctx context.Context, lanes ...*Lane) error {
	var race iterate.Race
	for _, lane := range lanes {
		if lane.Run != nil {
			race = append(race, lane.Run)
		}
	}
	batch := max(1, 1000/len(s.Start)) // in a browser, asking the context costs more than a small evaluation
	for made := 1; race.Advance(); made++ {
		if made%batch == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
	}
	for _, run := range race {
		run.Stepper = nil // its history may be most of the memory
	}
	return ctx.Err()
}

func (s *Study) tell(lane *Lane, method methods.Told) {
	switch {
	case s.Spectrum == nil && errors.Is(s.Driver.Err(), iterate.ErrBudget):
		lane.refusal = iterate.ErrBudget
	case s.Spectrum == nil:
		lane.refusal = errors.New("it must be told the eigenvalues, and they are not known")
	case s.Spectrum.Complex:
		lane.refusal = errors.New("it needs real eigenvalues, and some are complex")
	case !s.Spectrum.Real:
		lane.refusal = errors.New("it needs real eigenvalues, and it is not known whether these are real")
	default:
		lane.Method = method.Tell(geometry.Spectrum{Min: s.Spectrum.Min, Max: s.Spectrum.Max})
		lane.misled = !s.Spectrum.Settled || !s.Spectrum.Complete && !s.Spectrum.Symmetric || s.borderline
		s.start(lane, s.Start)
	}
}

// Converged reports whether any method that the reader chose has converged.
func (s *Study) Converged() bool {
	return slices.ContainsFunc(s.Lanes, func(l *Lane) bool { return l.Trace().Converged() })
}

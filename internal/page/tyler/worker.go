package tyler

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/table"
)

// A Move drags a row to a position in the plot that a fragment's settings describe.
type Move struct {
	Fragment string     `json:"fragment"`
	Index    int        `json:"index"`
	To       [2]float64 `json:"to"`
}

// A Restore puts rows back where the reader had moved them.
type Restore struct {
	Fragment string     `json:"fragment"`
	Moves    []MovedRow `json:"moves"`
}

// An Export asks for a file of one of the kinds of [Analysis.Export].
type Export struct {
	Fragment string `json:"fragment"`
	Kind     string `json:"kind"`
	Link     string `json:"link"`
}

// Progress is how far an estimate has got.
type Progress struct {
	Preview *Preview `json:"preview,omitempty"`
	Text    string   `json:"text,omitempty"`
}

type none = bridge.None

// workerCalls lets a page make an estimate in a worker, and then ask about the last one that succeeded.
func workerCalls() []bridge.Call {
	held := new(session)
	return []bridge.Call{
		bridge.Job("tyler.solve", held.solve),
		bridge.Func("tyler.result", func(fragment string) (Result, error) { return held.show(held.analysis, fragment) }),
		bridge.Func("tyler.spectrum", held.spectrum),
		bridge.Func("tyler.unmove", func(fragment string) (Result, error) { return held.show(held.analysis.Unmoved(), fragment) }),
		bridge.Func("tyler.move", held.move),
		bridge.Func("tyler.restore", held.restore),
		bridge.Job("tyler.file", held.export),
		bridge.Job("tyler.filePart", held.nextPart),
		bridge.Job("tyler.race", raceAfresh),
		bridge.Func("tyler.raceHeld", func(none) ([]Lane, error) { return held.analysis.Race(context.Background()) }),
	}
}

// A session holds the estimate on screen. The page asks about it only once there is one.
type session struct {
	analysis *Analysis
	unsent   parts // of the last export
}

func read(fragment string) settings.Values {
	values, _ := Settings.Parse(fragment) // the page has shown any problems
	return values
}

// show holds an analysis, if it can be shown.
func (s *session) show(analysis *Analysis, fragment string) (Result, error) {
	view, err := analysis.Result(read(fragment))
	if err == nil {
		s.analysis = analysis
	}
	return view, err
}

func (s *session) solve(fragment string, x bridge.Progress[Progress]) (Result, error) {
	if table.IsWorkbook(x.Bytes) {
		return Result{IsWorkbook: true}, nil
	}
	data, center, err := Load(read(fragment), x.Bytes, func(p Preview) { x.Tell(Progress{Preview: &p}) })
	if err != nil {
		return Result{}, err
	}
	x.Bytes = nil // the estimate can use the file's memory
	paceCollector(data)
	analysis, err := Analyze(context.Background(), data, center, func(evaluations int, residual float64) {
		if x.Due(100 * time.Millisecond) {
			x.Tell(Progress{Text: fmt.Sprintf("evaluation %d, residual %.0e", evaluations, residual)})
		}
	})
	if err != nil {
		return Result{}, err
	}
	return s.show(analysis, fragment)
}

// paceCollector has garbage collected early while the data is large. A wasm program never gives memory back,
// and by default its heap grows to twice what is in use. Vectors of numbers cost the collector next to nothing.
func paceCollector(data Data) {
	if n, p := data.points.Dims(); n*p < 1_000_000 {
		debug.SetGCPercent(100)
		return
	}
	debug.SetGCPercent(10)
	runtime.GC()
}

func (s *session) spectrum(fragment string) (Result, error) {
	finished, err := s.analysis.WithSpectrum(context.Background())
	if err != nil {
		return Result{}, err
	}
	return s.show(finished, fragment)
}

func (s *session) move(in Move) (Result, error) {
	moved, err := s.analysis.Move(context.Background(), read(in.Fragment), in.Index, in.To)
	if err != nil {
		return Result{}, err
	}
	return s.show(moved, in.Fragment)
}

func (s *session) restore(in Restore) (Result, error) {
	moved, err := s.analysis.With(context.Background(), in.Moves)
	if err != nil {
		return Result{}, err
	}
	return s.show(moved, in.Fragment)
}

// export writes a file, and then does as nextPart does.
func (s *session) export(in Export, x bridge.Progress[none]) (partsLeft int, err error) {
	if in.Kind == "result" { // which holds the spectrum
		finished, err := s.analysis.WithSpectrum(context.Background())
		if err != nil {
			return 0, err
		}
		s.analysis = finished
	}
	s.unsent = nil
	if err := s.analysis.Export(&s.unsent, in.Kind, QuantileOf(read(in.Fragment)), in.Link); err != nil {
		return 0, err
	}
	return s.nextPart(none{}, x)
}

// nextPart replies with the next part of the last export.
func (s *session) nextPart(_ none, x bridge.Progress[none]) (partsLeft int, err error) {
	if len(s.unsent) == 0 {
		return 0, errors.New("there is no export under way")
	}
	x.Reply, s.unsent[0] = s.unsent[0], nil
	s.unsent = s.unsent[1:]
	return len(s.unsent), nil
}

// raceAfresh loads the data itself, so that it can run in a worker that holds no estimate.
func raceAfresh(fragment string, x bridge.Progress[[]Lane]) ([]Lane, error) {
	data, center, err := Load(read(fragment), x.Bytes, func(Preview) {})
	if err != nil {
		return nil, err
	}
	return Race(context.Background(), data, center, func(lanes func() []Lane, begins bool) {
		if begins || x.Due(300*time.Millisecond) {
			x.Tell(lanes())
		}
	})
}

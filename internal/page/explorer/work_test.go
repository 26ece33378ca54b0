package explorer

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
)

// wideSpectrum with m=full is the heavy run of web/tests/methods.test.js.
func wideSpectrum() string {
	eig := make([]string, 400)
	for i := range eig {
		eig[i] = strconv.FormatFloat(0.997*math.Cos(float64(i)/127), 'f', 4, 64)
	}
	return "eig=" + strings.Join(eig, ",")
}

func workUntilIdle(e *Explorer) Frame {
	for e.pending() {
		e.work()
	}
	frame, _ := e.Frame(Request{})
	return frame
}

func TestAHeavyRunStopsAtACountAndIsFinishedFromAScript(t *testing.T) {
	fragment := wideSpectrum() + "&m=full"
	e, _ := New(fragment)
	var whole linear.Run
	for whole.Begin(e.run.Problem); !whole.Done() && whole.Effort <= heavyEffort; {
		whole.Advance()
	}
	if frame := workUntilIdle(e); !e.heavy() || frame.Done || frame.Last != whole.Last() || !e.plain.Done() || e.State().Values != nil {
		t.Fatalf("heavy %v and done %v at step %d, want a stop at %d", e.heavy(), frame.Done, frame.Last, whole.Last())
	}
	for !whole.Done() {
		whole.Advance()
	}

	finish(t, e)
	if frame := workUntilIdle(e); e.heavy() || !frame.Done || !slices.Equal(e.run.Residuals, whole.Residuals) || e.State().Values.(linear.Values).Observed != whole.Rate() {
		t.Errorf("the replay reached step %d of %d", frame.Last, whole.Last())
	}
}

func TestThePageFinishesALightRunAndSweepsOnlyForItsPanel(t *testing.T) {
	for fragment, sweeps := range map[string]bool{"": false, "panels=directions": true, wideSpectrum() + "&m=10": false} {
		e, _ := New(fragment)
		if frame := workUntilIdle(e); e.heavy() || !frame.Done || e.sweep.Done() != sweeps {
			t.Errorf("%.20s: heavy %v, done %v, swept %v", fragment, e.heavy(), frame.Done, e.sweep.Done())
		}
	}
}

func TestAWorkerIsEndedWithItsProblem(t *testing.T) {
	e, _ := New(wideSpectrum() + "&m=full")
	workUntilIdle(e)
	asked := e.Advance(time.Second).Orders
	e.Open("")
	if ended := e.Advance(time.Second); len(asked) != 1 || len(ended.Orders) != 1 || !ended.Orders[0].End || ended.Busy {
		t.Errorf("first %+v, then %+v", asked, ended)
	}
}

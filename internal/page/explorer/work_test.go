package explorer

import (
	"encoding/json"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/bridge"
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

func call(t *testing.T, e *Explorer, name, fragment string, given []byte) []byte {
	t.Helper()
	arguments, _ := json.Marshal(fragment)
	x := &bridge.Exchange{Bytes: given}
	if _, err := bridge.Dispatch(e.Calls(), name, string(arguments), x); err != nil {
		t.Fatal(err)
	}
	return x.Reply
}

func TestAHeavyRunStopsAtACountAndIsFinishedFromAScript(t *testing.T) {
	fragment := wideSpectrum() + "&m=full"
	e, _ := New(fragment)
	var whole linear.Run
	for whole.Begin(e.run.Problem); !whole.Done() && whole.Effort <= heavyEffort; {
		whole.Advance()
	}
	if frame := workUntilIdle(e); !frame.Heavy || frame.Done || frame.Last != whole.Last() || !e.plain.Done() || e.state().Values != nil {
		t.Fatalf("heavy %v and done %v at step %d, want a stop at %d", frame.Heavy, frame.Done, frame.Last, whole.Last())
	}
	for !whole.Done() {
		whole.Advance()
	}

	script := call(t, e, "explorer.solve", fragment, nil)
	if call(t, e, "explorer.replay", "k=3", script); !e.heavy() {
		t.Fatal("it took the script of another problem")
	}
	call(t, e, "explorer.replay", fragment, script)
	if frame := workUntilIdle(e); frame.Heavy || !frame.Done || !slices.Equal(e.run.Residuals, whole.Residuals) || e.state().Values.Observed != whole.Rate() {
		t.Errorf("the replay reached step %d of %d", frame.Last, whole.Last())
	}
}

func TestThePageFinishesALightRunAndSweepsOnlyForItsPanel(t *testing.T) {
	for fragment, sweeps := range map[string]bool{"": false, "panels=directions": true, wideSpectrum() + "&m=10": false} {
		e, _ := New(fragment)
		if frame := workUntilIdle(e); frame.Heavy || !frame.Done || e.sweep.Done() != sweeps {
			t.Errorf("%.20s: heavy %v, done %v, swept %v", fragment, frame.Heavy, frame.Done, e.sweep.Done())
		}
	}
}

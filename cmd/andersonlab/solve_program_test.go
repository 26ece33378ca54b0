package main

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"math"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"
)

// TestAsAProgram is no test, but the user's program that the others start: Jacobi's iteration on a rod, with one vice.
func TestAsAProgram(t *testing.T) {
	vice, isProgram := strings.CutPrefix(os.Args[len(os.Args)-1], "vice=")
	if !isProgram {
		t.Skip("the other tests run this as a program")
	}
	for lines, count := bufio.NewScanner(os.Stdin), 1; lines.Scan(); count++ {
		x, answer := []float64{0}, ""
		for word := range strings.FieldsSeq(lines.Text() + " 0") {
			entry, _ := strconv.ParseFloat(word, 64)
			x = append(x, entry)
		}
		for i := range x[2:] {
			answer += fmt.Sprintf(cmp.Or(map[string]string{"rounds": "%.4g "}[vice], "%v "), (x[i]+x[i+2])/2+0.01)
		}
		switch {
		case count == 20 && vice == "exits":
			os.Exit(3)
		case count == 20 && vice == "hangs":
			fmt.Fprintln(os.Stderr, "hanging")
			time.Sleep(time.Hour)
		case count == 20 && vice == "talks":
			answer = "step 20: " + answer
		case count == 20 && vice == "adds":
			answer += "1"
		}
		fmt.Println(answer)
	}
	os.Exit(0)
}

type writerFunc func(text []byte)

func (w writerFunc) Write(text []byte) (int, error) { w(text); return len(text), nil }

func raceProgram(ctx context.Context, stderr io.Writer, settings string, size int, command ...string) (string, error) {
	var out strings.Builder
	err := run(ctx, append([]string{"solve", "--start", "-", settings, "--"}, command...), strings.NewReader(strings.Repeat("0\n", size)), &out, stderr)
	return out.String(), err
}

func rodWith(vice string) []string {
	return []string{os.Args[0], "-test.run=^TestAsAProgram$", "vice=" + vice}
}

func TestAProgramsBudgetGoesToTheAnswerAndThenToEstimates(t *testing.T) {
	const size = 60
	text, err := raceProgram(t.Context(), io.Discard, "budget=150", size, rodWith("none")...)
	found := regexp.MustCompile(`(?s)Use guarded AA.*an estimated ([\d,]+) evaluations.*skipped.*radius is estimated at (0\.\d+).*spent +150 of 150`).FindStringSubmatch(text)
	if err != nil || found == nil {
		t.Fatal(text, err)
	}
	count, _ := strconv.ParseFloat(strings.ReplaceAll(found[1], ",", ""), 64)
	radius, _ := strconv.ParseFloat(found[2], 64)
	if want := math.Cos(math.Pi / (size + 1)); math.Abs(radius-want) > (1-want)/5 || math.Abs(count*math.Log(want)/math.Log(1e-10)-1) > 0.25 {
		t.Errorf("the estimates are %v and %v, and the radius is %v", count, radius, want)
	}
	if text, _ = raceProgram(t.Context(), io.Discard, "", 10, rodWith("none")...); !strings.Contains(text, "radius    0.9595") || !strings.Contains(text, "index.html#eig=") {
		t.Error(text)
	}
}

func TestAProgramsViceIsNamed(t *testing.T) {
	commands := map[string][]string{
		"exited (exit status 3) before it answered evaluation 20": rodWith("exits"), "“step” is not a number": rodWith("talks"),
		"with 11 numbers, and the start has 10": rodWith("adds"), "could not be started": {"./no-such-program"},
		"exit status 4": {"sh", "-c", "sleep 60 & exit 4"},
	}
	for cause, command := range commands {
		if _, err := raceProgram(t.Context(), io.Discard, "", 10, command...); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
}

func TestAnInterruptedRacePrintsWhatIsKnown(t *testing.T) {
	for size, want := range map[int]string{4: "Use guarded AA", 100: "stopped before any method converged"} {
		ctx, interrupt := context.WithCancel(t.Context())
		text, err := raceProgram(ctx, writerFunc(func([]byte) { interrupt() }), "", size, rodWith("hangs")...)
		if interrupt(); err == nil || !strings.Contains(err.Error(), "interrupted") || !strings.Contains(text, want) {
			t.Error(text, err)
		}
	}
}

func TestAProgramThatRoundsGetsNoEigenvalues(t *testing.T) {
	if text, _ := raceProgram(t.Context(), io.Discard, "", 10, rodWith("rounds")...); !strings.Contains(text, "seems to round") || strings.Contains(text, "radius") {
		t.Error(text)
	}
}

// Where the system does not tell what a process waits for, the hint comes on standard error, and this test then stops.
func TestAProgramThatHoldsBackItsAnswerIsToldToFlush(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	hints := make(chan string, 1)
	_, err := raceProgram(ctx, writerFunc(func(text []byte) { hints <- string(text); stop() }), "", 2, "sh", "-c", "read first; read second")
	if close(hints); err == nil || !strings.Contains(err.Error()+<-hints, "flush") {
		t.Error(err)
	}
}

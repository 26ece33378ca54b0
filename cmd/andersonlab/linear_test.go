package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"math"
	"net/http"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/settings"
	"gonum.org/v1/gonum/floats"
)

func output(t *testing.T, args ...string) (string, error) {
	t.Helper()
	var stdout bytes.Buffer
	err := run(t.Context(), args, nil, &stdout, io.Discard)
	return stdout.String(), err
}

func TestLinearMatchesSixtyDigitReference(t *testing.T) {
	var reference struct {
		Cases []struct {
			Eigenvalues, X0 []float64
			Depth           int
			Restart         bool
			Damping, Cap    json.Number
			X               [][]float64
		}
	}
	data, _ := os.ReadFile("../../accel/testdata/linear.json")
	if err := json.Unmarshal(data, &reference); err != nil || len(reference.Cases) == 0 {
		t.Fatal("no cases:", err)
	}
	for _, c := range reference.Cases {
		link := fmt.Sprintf("https://example.org/index.html#eig=%s&x0=%s&m=%d&restart=%t&damping=%s&cap=%s",
			settings.Format(c.Eigenvalues...), settings.Format(c.X0...), c.Depth, c.Restart, c.Damping, c.Cap)
		text, err := output(t, "linear", link, "--json")
		var got struct{ X [][]float64 }
		if err != nil || json.Unmarshal([]byte(text), &got) != nil {
			t.Fatal(link, err)
		}
		for k := range min(len(c.X), len(got.X)) {
			if floats.Distance(got.X[k], c.X[k], 2) > 1e-9*floats.Norm(c.X[k], 2) {
				t.Errorf("%s: x_%d is %v, want %v", link, k, got.X[k], c.X[k])
			}
		}
	}
}

func TestLinearPrintsTextAndSVG(t *testing.T) {
	if text, err := output(t, "linear", "lmin=0.5&lmax=0.5"); err != nil || !strings.Contains(text, "0.333333") || !strings.Contains(text, "takes 2 steps") {
		t.Error(text, err)
	}
	var root struct{ XMLName xml.Name }
	if text, err := output(t, "linear", "--svg", ""); err != nil || xml.Unmarshal([]byte(text), &root) != nil || root.XMLName.Local != "svg" {
		t.Error(root, err)
	}
}

func TestWorstFindsTheSlowestStartAndItsX0ReproducesIt(t *testing.T) {
	report := func(args ...string) (got linearReport) {
		t.Helper()
		text, err := output(t, append([]string{"linear", "--json"}, args...)...)
		if err != nil || json.Unmarshal([]byte(text), &got) != nil {
			t.Fatal(args, err)
		}
		return got
	}
	// A rate of 0 stands for one that no theorem gives.
	for fragment, want := range map[string]float64{
		"lmin=-0.99&lmax=0.99": 0.99, "lmin=-0.98&lmax=0.98": 0.98, "lmin=-0.6&lmax=0.6": 0.6,
		"": 0, "bend=1&damping=0.7": 0, "eig=0.7,0.1,-0.5&m=2": 0, "eig=0.4&bend=1": 0, "x0=0,0": 0, "skew=0.3": 0,
	} {
		got := report("--worst", fragment)
		if own := got.Depths[0]; len(got.Depths) != 16 || !strings.Contains(fragment, "m=") && !reflect.DeepEqual(own.Slowest, *got.Worst) {
			t.Errorf("%q: AA(1) has %+v among the depths, but the worst is %+v", fragment, own, *got.Worst)
		}
		again := report(fragment + "&x0=" + settings.Format(got.Worst.Start...))
		if rate := got.Worst.Observed; want > 0 && math.Abs(rate-want) > 5e-4 || rate < got.Observed || again.Observed != rate || again.Worst != nil {
			t.Errorf("%q: the worst is %+v, from which the rate is %v; want %v", fragment, *got.Worst, again.Observed, want)
		}
	}
	if text, err := output(t, "linear", "--worst", "lmin=-0.98&lmax=0.98"); err != nil || !strings.Contains(text, "has the rate 0.980. It is x0=") {
		t.Error(text, err)
	}
}

func TestMistakesAreErrorsThatNameTheCause(t *testing.T) {
	for args, want := range map[string]string{
		"":                              "name a command",
		"guess":                         `no command "guess"`,
		"linear lmax=2":                 "lmax: 2 is outside",
		"linear damping=x":              "damping: “x”",
		"linear x0=1,2,3":               "x0: it needs one entry per eigenvalue",
		"linear skew=0.1&eig=0,0.1,0.2": "skew: it needs exactly two eigenvalues, not 3",
		"linear --json --svg":           "choose one",
		"linear --worst --csv":          "--worst goes with",
		"linear --yaml":                 "-yaml",
		"serve":                         "one folder",
		"serve no-such-folder":          "no-such-folder",
	} {
		if text, err := output(t, strings.Fields(args)...); err == nil || !strings.Contains(err.Error(), want) || text != "" {
			t.Errorf("%q: output %q, error %v", args, text, err)
		}
	}
}

func TestServeAnswersOnLoopbackUntilStopped(t *testing.T) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "index.html"), []byte("hello"), 0o644); err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	reader, writer := io.Pipe()
	ended := make(chan error)
	go func() {
		err := run(ctx, []string{"serve", folder}, nil, writer, io.Discard)
		writer.Close()
		ended <- err
	}()
	line, _ := bufio.NewReader(reader).ReadString('\n')
	_, port, found := strings.Cut(line, "http://127.0.0.1:")
	if !found {
		t.Fatalf("it printed %q", line)
	}
	response, err := http.Get("http://127.0.0.1:" + strings.Fields(port)[0])
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if body, _ := io.ReadAll(response.Body); string(body) != "hello" {
		t.Errorf("it served %q", body)
	}
	if stop(); <-ended != nil {
		t.Error("stopping was reported as an error")
	}
}

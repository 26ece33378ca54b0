package main

import (
	"encoding/json"
	"math"
	"strings"
	"testing"
)

func experimentOutput(t *testing.T, args string) (string, error) {
	t.Helper()
	var stdout, stderr strings.Builder
	err := run(t.Context(), strings.Fields("experiment "+args), nil, &stdout, &stderr)
	if stderr.Len() > 0 {
		t.Errorf("progress went to something that is no terminal: %q", stderr.String())
	}
	return stdout.String(), err
}

func TestExperimentJSON(t *testing.T) {
	text, err := experimentOutput(t, "--json tightness --runs 7 --seed 3")
	var got struct {
		Bound   float64
		Methods []struct {
			Name        string
			Evaluations []int
		}
	}
	if err != nil || json.Unmarshal([]byte(text), &got) != nil {
		t.Fatalf("%s\nerror %v", text, err)
	}
	// The paper's gap of 0.0024 is 0.62% of w₀‖W‖, which puts the bound near 0.62.
	if math.Abs(got.Bound-0.62) > 0.01 || len(got.Methods) != 3 || got.Methods[2].Name != "AA(3)" || len(got.Methods[2].Evaluations) != 7 {
		t.Errorf("%+v", got)
	}
}

func TestExperimentTextCSVAndSVG(t *testing.T) {
	for args, want := range map[string]string{
		"tightness":                    "The claim held in 300 runs.",
		"--csv --runs 2 tightness":     "\ntightness,1,AA(3),2,1,converged,",
		"--svg --runs 2 tightness":     ">w₀‖W‖ = 0.382",
		"--seed 7 --runs 10 tightness": "More runs are needed",
	} {
		if text, err := experimentOutput(t, args); err != nil || !strings.Contains(text, want) {
			t.Errorf("%s: %s\nerror %v", args, text, err)
		}
	}
}

func TestExperimentRefusesBadArguments(t *testing.T) {
	for args, want := range map[string]string{
		"":                             "tightness, linear-rates",
		"model3":                       `no experiment "model3"; the names are tightness, linear-rates`,
		"--runs 0 tightness":           "from 1 to 1000",
		"--runs 1001 tightness":        "from 1 to 1000",
		"--seed 99999999999 tightness": "from 0 to 4294967295",
		"--json --csv tightness":       "choose one",
		"--svg --csv tightness":        "choose one",
	} {
		if text, err := experimentOutput(t, args); text != "" || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: output %q, error %v", args, text, err)
		}
	}
}

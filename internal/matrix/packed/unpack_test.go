package packed

import (
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/matrix"
)

func TestAMatrixIsReadAsEachProgramSavesIt(t *testing.T) {
	paths, _ := filepath.Glob("testdata/as-saved/*")
	if len(paths) < 12 {
		t.Error("only", paths)
	}
	for _, path := range paths {
		data, _ := os.ReadFile(path)
		text, err := Unpack(data, false)
		if err != nil {
			t.Fatal(path, err)
		}
		m, err := matrix.Read(t.Context(), text)
		if err != nil {
			t.Fatal(path, err)
		}
		q, _ := m.Iteration("none", make([]float64, 4), 1)
		for j, want := range [][]float64{{0.006, -0.094, 0.025, -0.085}, {0.225, -0.038, -0.236, 0.144}, {-0.178, 0.164, 0.127, -0.098}, {0.224, -0.045, 0.019, -0.023}} {
			unit, got := make([]float64, 4), make([]float64, 4)
			unit[j] = 1
			if q.Apply(got, unit); !slices.Equal(got, want) {
				t.Errorf("%s: column %d is %v", path, j+1, got)
			}
		}
	}
}

func TestAVectorOfAnyShapeIsReadRowByRow(t *testing.T) {
	data, _ := os.ReadFile("testdata/as-saved/fortran-order.npy")
	if text, err := Unpack(data, true); !strings.HasPrefix(string(text), "0.006\n0.225\n-0.178\n0.224\n-0.094\n") {
		t.Errorf("%s, %v", text, err)
	}
}

func TestRefusals(t *testing.T) {
	var inflating strings.Builder
	w := gzip.NewWriter(&inflating)
	_, _ = io.WriteString(w, strings.Repeat(" ", matrix.MaxBytes+1))
	_ = w.Close()
	for _, c := range [][2]string{
		{"PK\x03\x04\x00", "damaged"},
		{"\x93NUMPY\x01\x00\x39\x00{'descr': '|O', 'fortran_order': False, 'shape': (1,), }\n", "pickled"},
		{"\x93NUMPY\x01\x00\x3a\x00{'descr': '<f8', 'fortran_order': False, 'shape': (9,), }\n", "fewer numbers"},
		{"\x93NUMPY\x01\x00\x02\x00{}", "damaged"},
		{inflating.String(), "50 MB"},
		{strings.Repeat(" ", matrix.MaxBytes+1), "50 MB"},
	} {
		if _, err := Unpack([]byte(c[0]), false); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.30q: got %v, want %q", c[0], err, c[1])
		}
	}
}

package packed

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/matrix"
	"github.com/andersonlab/andersonlab/internal/table"

	"codeberg.org/sbinet/npyio/npy"
	"github.com/andersonlab/andersonlab/internal/english"
)

// arrays are .npy files by name. A lone one has the empty name.
type arrays map[string][]byte

// readAs stands in for the library's own reading of entries, which would bring in its support for pickles.
func readAs[T int8 | int16 | int32 | int64 | uint8 | uint16 | uint32 | uint64 | float32 | float64](r io.Reader, order binary.ByteOrder, count int) ([]float64, error) {
	entries := make([]T, count)
	err := binary.Read(r, order, entries)
	values := make([]float64, len(entries))
	for i, entry := range entries {
		values[i] = float64(entry)
	}
	return values, err
}

var readersByType = map[string]func(io.Reader, binary.ByteOrder, int) ([]float64, error){
	"f8": readAs[float64], "f4": readAs[float32], "i8": readAs[int64], "i4": readAs[int32], "i2": readAs[int16], "i1": readAs[int8],
	"u8": readAs[uint64], "u4": readAs[uint32], "u2": readAs[uint16], "u1": readAs[uint8],
}

// read returns an array's entries in C's order.
func (a arrays) read(name string) (values []float64, shape []int, err error) {
	defer func() { // the library trusts a header to be well formed
		if recover() != nil {
			err = errors.New("its header cannot be read")
		}
		err = damaged(err)
	}()
	file, order := bytes.NewReader(a[name]), binary.ByteOrder(binary.LittleEndian)
	r, err := npy.NewReader(file)
	if err != nil {
		return nil, nil, err
	}
	shape, kind, count := r.Header.Descr.Shape, strings.Trim(r.Header.Descr.Type, "'<>|="), 1.0
	for _, length := range shape {
		count *= float64(length)
	}
	switch {
	case strings.Contains(kind, "O"):
		return nil, nil, refuse("this array is pickled, and opening it could run code: save it with a numeric dtype, or with scipy.sparse.save_npz")
	case strings.HasPrefix(kind, "c"):
		return nil, nil, refuse("the numbers are complex, and only real ones can be read")
	case readersByType[kind] == nil:
		return nil, nil, refuse("the dtype %s cannot be read: save the array with astype(float)", table.Quote(kind))
	case count*float64(kind[1]-'0') > float64(len(a[name])):
		return nil, nil, errors.New("it has fewer numbers than its shape")
	}
	if strings.Contains(r.Header.Descr.Type, ">") {
		order = binary.BigEndian
	}
	if values, err = readersByType[kind](file, order, int(count)); err != nil {
		return nil, nil, err
	}
	if slices.ContainsFunc(values, func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) }) {
		return nil, nil, refuse("the array has an entry that is not a finite number")
	}
	if r.Header.Descr.Fortran {
		values = inCOrder(values, shape)
	}
	return values, shape, nil
}

func inCOrder(values []float64, shape []int) []float64 {
	ordered := make([]float64, len(values))
	for from, value := range values {
		to := 0
		for _, length := range shape {
			to, from = to*length+from%length, from/length
		}
		ordered[to] = value
	}
	return ordered
}

func (a arrays) only() (values []float64, shape []int, err error) {
	names := slices.Sorted(maps.Keys(a))
	if len(names) != 1 {
		return nil, nil, refuse("the file has %s, %s: save the one to use with numpy.save", english.Counted(len(a), "array"), table.Quote(strings.Join(names, ", ")))
	}
	return a.read(names[0])
}

// vector takes an array of any shape, row by row.
func (a arrays) vector() (text []byte, _ error) {
	values, _, err := a.only()
	for _, value := range values {
		text = appendLine(text, value)
	}
	return text, err
}

func appendLine(text []byte, value float64) []byte {
	return append(strconv.AppendFloat(text, value, 'g', -1, 64), '\n')
}

func (a arrays) matrix() ([]byte, error) {
	if a["format"] != nil && a["shape"] != nil {
		return a.sparse()
	}
	values, shape, err := a.only()
	switch {
	case err != nil:
		return nil, err
	case len(shape) != 2 || shape[0] != shape[1] || shape[0] == 0:
		return nil, refuse("the matrix must be square, but its shape is %v", shape)
	case shape[0] > matrix.MaxDense:
		return nil, refuse("a dense matrix may be at most %d × %d: save a larger one with scipy.sparse.save_npz", matrix.MaxDense, matrix.MaxDense)
	}
	text := fmt.Appendln([]byte("%%MatrixMarket matrix array real general\n"), shape[0], shape[1])
	for _, value := range inCOrder(values, shape) { // which transposes it, as Matrix Market goes by columns
		text = appendLine(text, value)
	}
	return text, nil
}

// sparse reads what scipy.sparse.save_npz writes.
func (a arrays) sparse() ([]byte, error) {
	format := bytes.ReplaceAll(a["format"], []byte{0}, nil)
	format = format[max(0, len(format)-3):]
	names := map[string][]string{"csr": {"indptr", "indices"}, "csc": {"indptr", "indices"}, "coo": {"row", "col"}}[string(format)]
	if names == nil {
		return nil, refuse("the sparse format %s cannot be read: save the matrix with tocsr()", table.Quote(string(format)))
	}
	var parts [4][]float64
	for i, name := range append(names, "data", "shape") {
		var err error
		if parts[i], _, err = a.read(name); err != nil {
			return nil, err
		}
	}
	rows, columns, values, shape := parts[0], parts[1], parts[2], parts[3]
	switch {
	case len(shape) != 2 || shape[0] != shape[1] || shape[0] < 1:
		return nil, refuse("the matrix must be square, but its shape is %v", shape)
	case shape[0] > matrix.MaxRows || len(values) > matrix.MaxEntries:
		return nil, refuse("a sparse matrix may have at most %d rows and %d entries", matrix.MaxRows, matrix.MaxEntries)
	}
	if names[0] == "indptr" {
		starts := rows
		rows = nil
		for i := 1; i < len(starts); i++ {
			for float64(len(rows)) < starts[i] && len(rows) <= len(values) {
				rows = append(rows, float64(i-1))
			}
		}
	}
	if string(format) == "csc" {
		rows, columns = columns, rows
	}
	isOutside := func(index float64) bool { return index < 0 || index >= shape[0] }
	if len(rows) != len(values) || len(columns) != len(values) || slices.ContainsFunc(rows, isOutside) || slices.ContainsFunc(columns, isOutside) {
		return nil, damaged(errors.New("its indices do not fit its entries"))
	}
	text := fmt.Appendln([]byte("%%MatrixMarket matrix coordinate real general\n"), int(shape[0]), int(shape[1]), len(values))
	for i, value := range values {
		text = appendLine(fmt.Appendf(text, "%d %d ", int(rows[i])+1, int(columns[i])+1), value)
	}
	return text, nil
}

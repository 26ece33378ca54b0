// Package packed turns a gzipped file, or one of NumPy's, into text that package matrix reads. Its
// libraries are large, so the problems page loads them only for such a file.
package packed

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/matrix"
)

// Calls lets the page unpack a file. The argument is Unpack's isVector.
func Calls() []bridge.Call {
	return []bridge.Call{bridge.Job("matrix.unpack", func(isVector bool, x bridge.Progress[bridge.None]) (_ bridge.None, err error) {
		x.Reply, err = Unpack(x.Bytes, isVector)
		return bridge.None{}, err
	})}
}

// Unpack returns the text of a matrix or a vector. Any other file comes back as it is.
func Unpack(data []byte, isVector bool) ([]byte, error) {
	text, found, err := open(data)
	switch {
	case found == nil:
		return text, err
	case isVector:
		return found.vector()
	}
	return found.matrix()
}

// A refusal is an error that needs no more explaining.
type refusal struct{ error }

func refuse(format string, args ...any) error { return refusal{fmt.Errorf(format, args...)} }

// open returns a file's text, or else its NumPy arrays. The limit on size holds for what comes out.
func open(data []byte) (text []byte, found arrays, err error) {
	room := int64(matrix.MaxBytes)
	inflate := func(r io.Reader, err error) ([]byte, error) {
		var content []byte
		if err == nil {
			content, err = io.ReadAll(io.LimitReader(r, room+1))
		}
		if room -= int64(len(content)); room < 0 {
			return nil, refuse("unpacked, the file is larger than the limit of %d MB", matrix.MaxBytes/1_000_000)
		}
		return content, damaged(err)
	}
	if len(data) > matrix.MaxBytes {
		return nil, nil, refuse("the file is larger than the limit of %d MB", matrix.MaxBytes/1_000_000)
	}
	if bytes.HasPrefix(data, []byte("\x1f\x8b")) {
		if data, err = inflate(gzip.NewReader(bytes.NewReader(data))); err != nil {
			return nil, nil, err
		}
	}
	if bytes.HasPrefix(data, []byte("\x93NUMPY")) {
		return nil, arrays{"": data}, nil
	}
	if !bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		return data, nil, nil
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, nil, damaged(err)
	}
	found = arrays{}
	for _, file := range archive.File {
		name, isArray := strings.CutSuffix(file.Name, ".npy")
		if !isArray {
			return nil, nil, refuse("this is a workbook or a zip archive, and not NumPy's .npz: save the matrix as CSV")
		}
		if found[name], err = inflate(file.Open()); err != nil {
			return nil, nil, err
		}
	}
	return nil, found, nil
}

func damaged(err error) error {
	if _, isOurs := errors.AsType[refusal](err); err == nil || isOurs {
		return err
	}
	return refuse("the file is damaged or cut short (%.80v)", err)
}

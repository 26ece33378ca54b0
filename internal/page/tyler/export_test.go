package tyler

import (
	"bytes"
	"encoding/json"
	"errors"
	"testing"
)

func TestJSONInBatchesIsWhatTheEncoderWrites(t *testing.T) {
	data := normalData(t, 2001, 2, 0, 0)
	data.names[0] = `"rows":[`
	a, err := Analyze(t.Context(), data, Center{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	var got, want bytes.Buffer
	report := a.Report(DefaultQuantile)
	if err := errors.Join(report.WriteJSON(&got), json.NewEncoder(&want).Encode(report)); err != nil || got.String() != want.String() {
		t.Errorf("%d bytes for %d, %v", got.Len(), want.Len(), err)
	}
}

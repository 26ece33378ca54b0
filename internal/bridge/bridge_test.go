package bridge

import (
	"bytes"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

var calls = []Call{
	Query("tag", func(name string) string { return "<" + name + ">" }),
	Query("root", math.Sqrt),
	Query("first", func(list []int) int { return list[0] }),
	Func("refuse", func(why string) (int, error) { return 1, errors.New(why) }),
	Job("repeat", func(count int, x Progress[float64]) (None, error) {
		for _, report := range []float64{0.5, math.NaN(), 1} {
			x.Tell(report)
		}
		x.Reply = bytes.Repeat(x.Bytes, count)
		return None{}, nil
	}),
}

func TestDispatch(t *testing.T) {
	for _, c := range []struct{ name, arguments, result, failure string }{
		{"tag", `"g"`, `"<g>"`, ""},
		{"root", "6.25", "2.5", ""},
		{"repeat", "2", "{}", ""},
		{"absent", "{}", "", `this page's program has no function "absent"`},
		{"root", "{", "", "root: unexpected end"},
		{"root", `"4"`, "", "root: json: cannot unmarshal"},
		{"root", "-1", "", "json: unsupported value: NaN"},
		{"refuse", `"too long"`, "", "too long"},
		{"first", "[]", "", "internal error in first: runtime error: index out of range"},
	} {
		result, err := Dispatch(calls, c.name, c.arguments, new(Exchange))
		if strings.TrimSpace(result) != c.result || (err != nil) != (c.failure != "") || err != nil && !strings.HasPrefix(err.Error(), c.failure) {
			t.Errorf("%s(%s) gives %q and %v", c.name, c.arguments, result, err)
		}
	}
}

func TestAJobExchangesBytesAndSendsTheReportsThatJSONCanHold(t *testing.T) {
	var heard []string
	x := &Exchange{Bytes: []byte{0, 255}, Listener: func(report string) { heard = append(heard, strings.TrimSpace(report)) }}
	if _, err := Dispatch(calls, "repeat", "2", x); err != nil || !bytes.Equal(x.Reply, []byte{0, 255, 0, 255}) || !slices.Equal(heard, []string{"0.5", "1"}) {
		t.Errorf("reply %v, reports %q, error %v", x.Reply, heard, err)
	}
}

func TestAReportIsDueOnceInEachInterval(t *testing.T) {
	defer func(was time.Time) { began = was }(began)
	synctest.Test(t, func(t *testing.T) {
		began = time.Now().Add(-time.Hour)
		var x Exchange
		var due []int
		for second := range 8 {
			if x.Due(3 * time.Second) {
				due = append(due, second)
			}
			time.Sleep(time.Second)
		}
		if !slices.Equal(due, []int{3, 6}) {
			t.Errorf("due at %v s, want 3 and 6", due)
		}
	})
}

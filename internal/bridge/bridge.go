// Package bridge lets a page call Go by name, with JSON in and out. A page's package lists its
// calls, a small program serves them, and TypeScript's names and types are generated from them.
package bridge

import (
	"bytes"
	"encoding/json"
	"fmt"
	"reflect"
	"time"
)

// A Call is a Go function that a page may use.
type Call struct {
	Name    string
	In, Out reflect.Type
	run     func(in any, x *Exchange) (any, error)
}

// None is the type of an argument, a result or a report that a call does without.
type None struct{}

// An Exchange carries what does not travel well as JSON.
type Exchange struct {
	Bytes []byte // from the caller
	Reply []byte // for the caller
	// Listener, if set, hears each report of progress.
	Listener func(json string)

	told time.Duration // since began
}

// began spares an Exchange a time.Time, which would link the whole calendar into every program.
var began = time.Now()

// Progress is an exchange that can also report how far the call has got.
type Progress[Report any] struct{ *Exchange }

// Tell sends a report. From a worker, it arrives at once.
func (p Progress[Report]) Tell(report Report) {
	if text, err := marshal(report); err == nil && p.Listener != nil {
		p.Listener(text)
	}
}

// Due reports true at most once in each interval, for a call that would report too often.
func (x *Exchange) Due(interval time.Duration) bool {
	now := time.Since(began)
	if x.told == 0 {
		x.told = now
	}
	if now-x.told < interval {
		return false
	}
	x.told = now
	return true
}

// Job declares a call that exchanges bytes or reports its progress.
func Job[In, Out, Report any](name string, f func(In, Progress[Report]) (Out, error)) Call {
	return Call{name, reflect.TypeFor[In](), reflect.TypeFor[Out](),
		func(in any, x *Exchange) (any, error) { return f(*in.(*In), Progress[Report]{x}) }}
}

// Func declares a call that may fail.
func Func[In, Out any](name string, f func(In) (Out, error)) Call {
	return Call{name, reflect.TypeFor[In](), reflect.TypeFor[Out](),
		func(in any, _ *Exchange) (any, error) { return f(*in.(*In)) }}
}

// Query declares a call that cannot fail.
func Query[In, Out any](name string, f func(In) Out) Call {
	return Call{name, reflect.TypeFor[In](), reflect.TypeFor[Out](),
		func(in any, _ *Exchange) (any, error) { return f(*in.(*In)), nil }}
}

// Dispatch makes the named call with arguments in JSON.
func Dispatch(calls []Call, name, arguments string, x *Exchange) (result string, err error) {
	defer func() { // a panic would otherwise end the program, and every later call with it
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error in %s: %v", name, cause)
		}
	}()
	for _, call := range calls {
		if call.Name != name {
			continue
		}
		in := reflect.New(call.In).Interface()
		if err := json.Unmarshal([]byte(arguments), in); err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
		out, err := call.run(in, x)
		if err != nil {
			return "", err
		}
		return marshal(out)
	}
	return "", fmt.Errorf("this page's program has no function %q", name)
}

func marshal(value any) (string, error) {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false) // figures travel as SVG, which escaping would swell
	err := encoder.Encode(value)
	return text.String(), err
}

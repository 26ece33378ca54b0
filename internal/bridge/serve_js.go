package bridge

import (
	"slices"
	"syscall/js"
	"time"
)

// Serve gives JavaScript one function that makes any of the calls, and never returns. The same
// program runs in a page, for live figures, and in a worker, for long jobs. web/src/core/core.ts
// is the other half.
func Serve(lists ...[]Call) {
	calls, uint8Array := slices.Concat(lists...), js.Global().Get("Uint8Array")
	answer := func(name, arguments string, x *Exchange) any {
		text, err := Dispatch(calls, name, arguments, x)
		if err != nil {
			return map[string]any{"error": err.Error()}
		}
		if len(x.Reply) == 0 {
			return text // every object costs a trip across the bridge
		}
		reply := uint8Array.New(len(x.Reply))
		js.CopyBytesToJS(reply, x.Reply)
		return map[string]any{"json": text, "bytes": reply}
	}
	js.Global().Set("andersonlabCore", js.FuncOf(func(_ js.Value, args []js.Value) any {
		name, arguments, given, listener, later := args[0].String(), args[1].String(), args[2], args[3], args[4]
		x := new(Exchange)
		if given.Truthy() {
			x.Bytes = make([]byte, given.Length())
			js.CopyBytesToGo(x.Bytes, given)
		}
		if later.Truthy() {
			x.Listener = func(report string) { breathe(listener, report) }
			go func() { later.Invoke(answer(name, arguments, x)) }()
			return nil
		}
		if listener.Truthy() {
			x.Listener = func(report string) { listener.Invoke(report) }
		}
		return answer(name, arguments, x)
	}))
	select {}
}

// breathe reports on a long job that has no worker, and gives the page a turn to paint and to hear
// the reader. A job whose listener no longer wants it never resumes.
func breathe(listener js.Value, report string) {
	time.Sleep(time.Millisecond)
	if !listener.Invoke(report).Truthy() {
		select {}
	}
}

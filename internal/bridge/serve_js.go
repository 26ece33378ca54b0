package bridge

import (
	"slices"
	"syscall/js"
)

// Serve gives JavaScript one function that makes any of the calls, and never returns. The same
// program runs in a page, for live figures, and in a worker, for long jobs. web/src/core/core.ts
// is the other half.
func Serve(lists ...[]Call) {
	calls, uint8Array := slices.Concat(lists...), js.Global().Get("Uint8Array")
	js.Global().Set("andersonlabCore", js.FuncOf(func(_ js.Value, args []js.Value) any {
		name, arguments, given, listener := args[0].String(), args[1].String(), args[2], args[3]
		x := new(Exchange)
		if given.Truthy() {
			x.Bytes = make([]byte, given.Length())
			js.CopyBytesToGo(x.Bytes, given)
		}
		if listener.Truthy() {
			x.listener = func(report string) { listener.Invoke(report) }
		}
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
	}))
	select {}
}

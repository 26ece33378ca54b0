// Command canvas paints the figure's shapes with ebiten. It runs in a frame of its own, whose
// script is web/src/stage/canvas-frame.ts, and knows nothing of what the shapes mean.
package main

import (
	_ "embed"
	"encoding/binary"
	"image"
	"math"
	"runtime"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"
)

//go:embed shapes.kage
var shaderSource []byte

// A box is a place on the canvas, in CSS pixels.
type box struct{ left, top, width, height float64 }

// A tile is one panel's place and its shapes.
type tile struct {
	box
	scale float64 // CSS pixels per unit of the quads
	quads []byte
	stale bool
}

// A painter repaints only the tiles that have changed.
type painter struct {
	shader    *ebiten.Shader
	mesh      mesh
	tiles     []tile
	size      image.Point
	moved     bool
	inbox     []byte
	takeTiles js.Value
}

// Update takes the tiles that have arrived, all in one trip across the bridge. Each is seven
// float32s (its index, box, scale and the length of its quads), and then the quads.
func (p *painter) Update() error {
	// A frame leaves so little garbage that memory would creep up for minutes between collections.
	if ebiten.Tick()%500 == 499 {
		runtime.GC()
	}
	arrived := p.takeTiles.Invoke()
	p.inbox = append(p.inbox[:0], make([]byte, arrived.Length())...)
	js.CopyBytesToGo(p.inbox, arrived)
	for rest := p.inbox; len(rest) > 0; {
		var head [7]float64
		for i := range head {
			head[i], rest = float64(math.Float32frombits(binary.LittleEndian.Uint32(rest))), rest[4:]
		}
		index, place, length := int(head[0]), box{head[1], head[2], head[3], head[4]}, int(head[6])
		for len(p.tiles) <= index {
			p.tiles = append(p.tiles, tile{})
		}
		t := &p.tiles[index]
		p.moved = p.moved || place != t.box
		*t, rest = tile{place, head[5], append(t.quads[:0], rest[:length]...), true}, rest[length:]
	}
	return nil
}

// Layout asks for one pixel of the screen image to each device pixel.
func (p *painter) Layout(width, height int) (int, int) {
	density := ebiten.Monitor().DeviceScaleFactor()
	return max(1, int(float64(width)*density)), max(1, int(float64(height)*density))
}

func (p *painter) Draw(screen *ebiten.Image) {
	everything := p.moved || screen.Bounds().Size() != p.size
	p.moved, p.size = false, screen.Bounds().Size()
	if everything {
		screen.Clear()
	}
	p.mesh.clear()
	for i := range p.tiles {
		if t := &p.tiles[i]; t.stale || everything {
			p.mesh.add(t, ebiten.Monitor().DeviceScaleFactor())
			t.stale = false
		}
	}
	if len(p.mesh.indices) > 0 {
		screen.DrawTrianglesShader32(p.mesh.vertices, p.mesh.indices, p.shader, nil)
	}
}

func main() {
	if err := run(); err != nil {
		js.Global().Call("canvasFailed", err.Error())
	}
}

func run() error {
	shader, err := ebiten.NewShader(shaderSource)
	if err != nil {
		return err
	}
	p := &painter{shader: shader, takeTiles: js.Global().Get("takeTiles")}
	js.Global().Call("canvasStarted")
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS) // frames come only when something has changed
	return ebiten.RunGameWithOptions(p, &ebiten.RunGameOptions{InitUnfocused: true, ScreenTransparent: true})
}

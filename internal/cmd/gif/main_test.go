package main

import (
	"bytes"
	"encoding/json"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/png"
	"slices"
	"testing"
)

func TestTheFilmPlaysBackItsFrames(t *testing.T) {
	box := image.Rect(0, 0, 3, 2)
	var frames []frame
	var pictures [][]byte
	for x := range box.Dx() { // a dot that crosses a white page
		picture := image.NewRGBA(box)
		draw.Draw(picture, box, image.White, image.Point{}, draw.Src)
		picture.Set(x, 1, color.RGBA{G: 100, B: 200, A: 255})
		var file bytes.Buffer
		if err := png.Encode(&file, picture); err != nil {
			t.Fatal(err)
		}
		frames, pictures = append(frames, frame{file.Bytes(), 50 * (x + 1)}), append(pictures, picture.Pix)
	}
	var in, out bytes.Buffer
	if err := json.NewEncoder(&in).Encode(frames); err != nil {
		t.Fatal(err)
	}
	if err := join(&in, &out); err != nil {
		t.Fatal(err)
	}
	film, err := gif.DecodeAll(&out)
	if err != nil {
		t.Fatal(err)
	}
	if film.LoopCount != 0 || !slices.Equal(film.Delay, []int{5, 10, 15}) {
		t.Errorf("the loop count is %d, and the delays are %v", film.LoopCount, film.Delay)
	}
	screen := image.NewRGBA(box)
	for i, changes := range film.Image {
		draw.Draw(screen, box, changes, image.Point{}, draw.Over)
		if !bytes.Equal(screen.Pix, pictures[i]) {
			t.Errorf("frame %d shows %v, not %v", i, screen.Pix, pictures[i])
		}
	}
}

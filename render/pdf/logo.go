package pdf

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"

	"github.com/skip2/go-qrcode"
	"golang.org/x/image/draw"

	"taqwim/render/internal/press"
)

// A Logo is a community's own picture. Get one from [NewLogo].
type Logo struct{ picture press.Picture }

// NewLogo reads a PNG or JPEG file. It is laid on white and made small enough to print.
func NewLogo(file []byte) (*Logo, error) {
	const mostMegapixels, longestSide = 16, 800
	size, format, err := image.DecodeConfig(bytes.NewReader(file))
	switch {
	case errors.Is(err, image.ErrFormat) || (err == nil && format != "png" && format != "jpeg"):
		return nil, errors.New("it is not a PNG or JPEG image")
	case err == nil && (size.Width < 1 || size.Height < 1):
		return nil, errors.New("the image is empty")
	case err == nil && int64(size.Width)*int64(size.Height) > mostMegapixels*1e6:
		return nil, fmt.Errorf("at %d × %d pixels it is larger than the limit of %d megapixels", size.Width, size.Height, mostMegapixels)
	}
	source, _, err := image.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, fmt.Errorf("the image is damaged or cut short (%w)", err)
	}
	longest := max(size.Width, size.Height, longestSide)
	flat := image.NewRGBA(image.Rect(0, 0, max(1, size.Width*longestSide/longest), max(1, size.Height*longestSide/longest)))
	draw.Draw(flat, flat.Bounds(), image.White, image.Point{}, draw.Src)
	draw.BiLinear.Scale(flat, flat.Bounds(), source, source.Bounds(), draw.Over, nil)
	var encoded bytes.Buffer
	if format == "png" {
		err = png.Encode(&encoded, flat)
	} else {
		err = jpeg.Encode(&encoded, flat, &jpeg.Options{Quality: 92})
	}
	return &Logo{press.Picture{Data: encoded.Bytes(), Format: format, Width: flat.Rect.Dx(), Height: flat.Rect.Dy()}}, err
}

// DataURL returns the picture in a form that a web page can hold.
func (l *Logo) DataURL() string { return l.picture.DataURL() }

func (d *document) encodeLink() {
	if d.Address == "" {
		return
	}
	code, err := qrcode.New(d.Address, qrcode.Medium)
	if err != nil {
		d.Failf("the address is too long for a QR code")
		return
	}
	code.DisableBorder = true
	d.code = code.Bitmap()
}

// emblems puts the logo at the start of a heading and the QR code at its end, and returns the room between.
func (d *document) emblems(room press.Box, height float64) press.Box {
	const gap = 4.0
	if d.Logo != nil {
		end := d.Picture(press.Area(room.X, room.Y, 2.2*height, height), press.Start, &d.Logo.picture).End() + gap
		room.X, room.W = end, room.End()-end
	}
	if d.code != nil {
		d.Pattern(press.Area(room.End()-height, room.Y, height, height), d.code)
		room.W -= height + gap
	}
	return room
}

func (d *document) hasEmblems() bool { return d.Logo != nil || d.code != nil }

package mesh

import (
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// unknownSize stands for the size of a pipe, or of what is being unpacked.
const unknownSize = -1

// source is a file being read. It is read once, from start to end, so that a
// pipe serves as well as a disk and the file is never all in memory.
type source struct {
	io.Reader       // the contents, unpacked
	size      int64 // of the contents, or unknownSize
	packed    bool

	ctx      context.Context
	limits   limits
	raw      *meter
	progress func(stage string, done float64)
}

func newSource(ctx context.Context, r io.Reader, opt ReadOptions, lim limits) *source {
	raw := &meter{ctx: ctx, limits: lim, r: r, size: remaining(r)}
	if opt.Digest {
		raw.hash = sha256.New()
	}
	return &source{Reader: raw, size: raw.size, ctx: ctx, limits: lim, raw: raw, progress: opt.Progress}
}

// remaining returns the number of bytes left in r, if that can be known.
func remaining(r io.Reader) int64 {
	s, ok := r.(io.Seeker)
	if !ok {
		return unknownSize
	}
	here, err := s.Seek(0, io.SeekCurrent)
	if err != nil {
		return unknownSize
	}
	end, err := s.Seek(0, io.SeekEnd)
	if _, back := s.Seek(here, io.SeekStart); err != nil || back != nil || end <= here {
		return unknownSize
	}
	return end - here
}

// open undoes any packing or encoding, and returns the reader for the format.
func (s *source) open() (func(*source) (*File, error), error) {
	head, err := s.peek()
	if err == nil && isGzip(head) && !fitsBinarySTL(head, s.size) {
		head, err = s.unpack()
	}
	if err == nil && isUTF16(head) && !fitsBinarySTL(head, s.size) {
		s.Reader = transform.NewReader(s.Reader, unicode.BOMOverride(unicode.UTF8.NewDecoder()))
		s.size = unknownSize
		head, err = s.peek()
	}
	if err != nil {
		return nil, err
	}
	if !s.packed && len(head) > stlHeaderSize && len(bytes.Trim(head, "\x00")) == 0 {
		return nil, errors.New("the file is empty, or starts with nothing but zero bytes: export or copy it again")
	}
	return recognise(head, s.size)
}

// peek returns the start of the contents and leaves them unread.
func (s *source) peek() ([]byte, error) {
	const headSize = 8 << 10 // reaches past the comments that open an OBJ file
	head := make([]byte, headSize)
	n, end, err := s.fill(head)
	if end {
		s.size = int64(n)
	}
	s.Reader = io.MultiReader(bytes.NewReader(head[:n]), s.Reader)
	return head[:n], err
}

// fill reads until buf is full or the contents end. Unlike io.ReadFull it does
// not confuse their end with a stream that breaks off.
func (s *source) fill(buf []byte) (n int, end bool, err error) {
	for n < len(buf) && err == nil {
		var more int
		more, err = s.Read(buf[n:])
		n += more
	}
	if errors.Is(err, io.EOF) {
		return n, true, nil
	}
	return n, false, err
}

func (s *source) unpack() (head []byte, err error) {
	z, err := gzip.NewReader(s.Reader)
	if err != nil {
		return nil, s.gzipFault(err)
	}
	s.Reader, s.size, s.packed = &unpacker{z: z, source: s}, unknownSize, true
	return s.peek()
}

func (s *source) gzipFault(err error) error {
	switch {
	case s.raw.err != nil:
		return s.raw.err
	case errors.Is(err, io.ErrUnexpectedEOF):
		return errors.New("the gzip file is cut short: copy or download it again")
	}
	return fmt.Errorf("the gzip file is damaged (%w): copy or download it again", err)
}

// done returns the share of the file that has been read, or 0 if it is unknown.
func (s *source) done() float64 {
	if s.raw.size == unknownSize {
		return 0
	}
	return min(1, float64(s.raw.count)/float64(s.raw.size))
}

func (s *source) report(done float64) {
	if s.progress != nil {
		s.progress("reading", done)
	}
}

func (s *source) digest() string {
	if s.raw.hash == nil {
		return ""
	}
	return hex.EncodeToString(s.raw.hash.Sum(nil))
}

// meter counts and digests the bytes of a file, and stops at the limit or with its context.
type meter struct {
	ctx         context.Context
	limits      limits
	r           io.Reader
	hash        hash.Hash // nil if no digest is wanted
	count, size int64
	err         error // the last failure, other than the end of the file
}

func (m *meter) Read(p []byte) (int, error) {
	if m.err = m.ctx.Err(); max(m.count, m.size) > m.limits.file {
		m.err = m.limits.tooLarge()
	}
	if m.err != nil {
		return 0, m.err
	}
	n, err := m.r.Read(p)
	m.count += int64(n)
	if m.hash != nil {
		m.hash.Write(p[:n])
	}
	if err != io.EOF {
		m.err = err
	}
	return n, err
}

// unpacker reads a gzip stream within the limits.
type unpacker struct {
	z      *gzip.Reader
	source *source
	count  int64
}

func (u *unpacker) Read(p []byte) (int, error) {
	n, err := u.z.Read(p)
	u.count += int64(n)
	switch lim := u.source.limits; {
	case u.count > lim.unpacked:
		return 0, fmt.Errorf("the gzip file unpacks to more than the limit of %d MiB: unpack it first, or export binary STL", lim.unpacked>>20)
	case u.count > lim.smallUnpacked && u.count > lim.packingRatio*u.source.raw.count:
		return 0, fmt.Errorf("the gzip file unpacks to more than the limit of %d times its size: if it really is a mesh, unpack it first", lim.packingRatio)
	case err != nil && !errors.Is(err, io.EOF):
		return n, u.source.gzipFault(err)
	}
	return n, err
}

package workbench

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"log"
	"net"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/plimsoll-hull/plimsoll/internal/viewer"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

//go:embed page
var pageFiles embed.FS

// Options say what a [Server] opens.
type Options struct {
	// Path is a boat file, a hull or a folder. The page can reach only that folder, or the file's.
	Path    string
	Port    int    // 0 takes any that is free
	Version string // of the program, for reports
}

// Server is a workbench that is listening on the loopback address.
type Server struct {
	folder   folder
	first    string // the name of the file to open, if there is one
	version  string
	secret   string
	listener net.Listener

	saving    sync.Mutex
	builder   builder
	hulls     recent[*envelope.Envelope]
	outlines  outlines
	documents recent[document]
}

// Listen starts a server, which answers once [Server.Serve] is called.
func Listen(ctx context.Context, opt Options) (*Server, error) {
	s := &Server{version: opt.Version, secret: strings.ToLower(rand.Text())}
	var err error
	if s.folder, s.first, err = folderOf(opt.Path); err != nil {
		return nil, err
	}
	if s.listener, err = new(net.ListenConfig).Listen(ctx, "tcp4", fmt.Sprint("127.0.0.1:", opt.Port)); err != nil {
		return nil, fmt.Errorf("cannot listen on port %d: %w", opt.Port, err)
	}
	return s, nil
}

// Address returns that of the page, with the secret that lets a browser in.
func (s *Server) Address() string {
	return "http://" + s.listener.Addr().String() + "/" + s.secret + "/"
}

// Serve answers until ctx ends.
func (s *Server) Serve(ctx context.Context) error {
	server := &http.Server{
		Handler: s.guard(http.StripPrefix("/"+s.secret, s.routes())), ReadHeaderTimeout: 10 * time.Second,
		BaseContext: func(net.Listener) context.Context { return ctx }, ErrorLog: log.New(io.Discard, "", 0),
	}
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(s.listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func (s *Server) routes() http.Handler {
	page, _ := fs.Sub(pageFiles, "page") // it fails only on a malformed name
	mux := http.NewServeMux()
	mux.Handle("GET /", serveFiles(page))
	mux.Handle("GET /assets/", serveFiles(viewer.Assets))
	mux.HandleFunc("GET /documents/{id}/{name}", s.sendDocument)
	mux.HandleFunc("POST /call/upload", s.upload)
	for name, handler := range map[string]http.Handler{
		"start": call(s.start), "sample": call(s.sample), "preview": call(s.preview), "create": call(s.create),
		"watch": call(s.watch), "save": call(s.save), "keep": call(s.keep),
		"evaluate": call(s.evaluate), "edit": call(s.edit),
		"hull": call(s.hull), "pick": call(s.pick), "section": call(s.section),
		"sheet": call(s.sheet), "document": call(s.document),
	} {
		mux.Handle("POST /call/"+name, handler)
	}
	return mux
}

// serveFiles names the type of a module itself, since the registry of Windows may call it plain text.
func serveFiles(files fs.FS) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".js") {
			w.Header().Set("Content-Type", "text/javascript; charset=utf-8")
		}
		http.FileServerFS(files).ServeHTTP(w, r)
	})
}

const pagePolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

// guard turns away other sites, and other users of this computer.
func (s *Server) guard(next http.Handler) http.Handler {
	_, port, _ := net.SplitHostPort(s.listener.Addr().String())
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		for name, value := range map[string]string{
			"Content-Security-Policy": pagePolicy, "X-Content-Type-Options": "nosniff", "Referrer-Policy": "same-origin",
			"Cross-Origin-Resource-Policy": "same-origin", "Cache-Control": "no-store",
		} {
			w.Header().Set(name, value)
		}
		secret, _, closed := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
		origin := r.Header.Get("Origin")
		switch {
		case r.Host != "127.0.0.1:"+port && r.Host != "localhost:"+port:
			http.Error(w, "The workbench answers only at the address that plimsoll open printed.", http.StatusForbidden)
		case origin != "http://"+r.Host && (origin != "" || r.Method != http.MethodGet):
			http.Error(w, "The workbench answers only its own page.", http.StatusForbidden)
		case subtle.ConstantTimeCompare([]byte(secret), []byte(s.secret)) != 1 || !closed:
			http.Error(w, "Open the whole of the address that plimsoll open printed. It is new at each start.", http.StatusForbidden)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

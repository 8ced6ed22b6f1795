package viewer

import (
	"embed"
	"html/template"
	"regexp"
	"strings"
)

// Assets holds the modules, in the folder "assets".
//
//go:embed assets
var Assets embed.FS

// Scene is a hull with some poses to choose from.
type Scene struct {
	Hull  *Hull  `json:"hull"`
	Poses []Pose `json:"poses"`
	First int    `json:"-"` // the pose that it opens with
}

// modules are those of a page that stands alone, each after those it imports.
// They are joined as one, so no two may have a top-level name alike.
var modules = []string{"vector", "camera", "shading", "software", "webgl", "viewer", "figure"}

var linking = regexp.MustCompile(`(?m)^(import .*\n|export )`)

// Markup returns the view as a part of a page that needs no other file.
func (s Scene) Markup() (template.HTML, error) {
	var script, markup strings.Builder
	for _, name := range modules {
		text, err := Assets.ReadFile("assets/" + name + ".js")
		if err != nil {
			return "", err
		}
		script.Write(linking.ReplaceAll(text, nil))
	}
	err := template.Must(template.ParseFS(Assets, "assets/figure.html")).Execute(&markup, struct {
		Scene  Scene
		Script template.JS
	}{s, template.JS(script.String())})
	return template.HTML(markup.String()), err
}

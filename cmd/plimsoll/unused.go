package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// A flag that is taken and then ignored gives a figure for another boat than was asked for. So a
// command refuses what it has no use for, or warns of it if a release has accepted it there.

// refuse returns an error if any of the flags was given.
func (a *app) refuse(why string, flags ...string) error {
	if i := slices.IndexFunc(flags, a.given); i >= 0 {
		return fmt.Errorf("--%s does not apply: %s", flags[i], why)
	}
	return nil
}

func (a *app) warnOfUnused(why string, flags ...string) {
	for _, flag := range flags {
		if a.given(flag) {
			a.warn("--" + flag + " is not used: " + why)
		}
	}
}

func (a *app) given(flag string) bool { return a.command != nil && a.command.Flags().Changed(flag) }

// flagsBut returns the running command's flags, with some left out.
func (a *app) flagsBut(used ...string) (flags []string) {
	a.command.Flags().VisitAll(func(f *pflag.Flag) {
		if !slices.Contains(used, f.Name) {
			flags = append(flags, f.Name)
		}
	})
	return flags
}

// takesCondition marks a command that heeds --condition. All others refuse it.
func takesCondition(c *cobra.Command) *cobra.Command {
	c.Annotations["condition"] = "yes"
	return c
}

func (a *app) refuseCondition() error {
	if a.command.Annotations["condition"] != "" {
		return nil
	}
	return a.refuse("what "+a.command.Name()+" gives is not for one loading of her, so leave it out", "condition")
}

package main

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/workbench"
)

func (a *app) openCommand() *cobra.Command {
	var port int
	var noBrowser bool
	c := &cobra.Command{
		Use:   "open [BOAT]",
		Short: "Work on a boat in the browser",
		Long: `Serve the workbench to this computer alone, print its address, and open the
browser. BOAT is a boat file, a hull or a folder; without it, the page offers
the files of the current folder and the samples. Ctrl+C stops it.`,
		Example: `  plimsoll open
  plimsoll open skiff.yaml --port 8100 --no-browser`,
		Args: atMostOneBoat,
		RunE: func(c *cobra.Command, args []string) error {
			if err := a.refuse("the workbench shows the boat file as it is, so state it there", a.flagsBut("port", "no-browser")...); err != nil {
				return err
			}
			return a.open(c.Context(), workbench.Options{Path: cmp.Or(append(args, ".")...), Port: port, Version: version()}, noBrowser)
		},
	}
	define(c.Flags(), &port, "port", "listen on port `N` (default: any that is free)", whole(bounds{0, 65535, "from 0 to 65535"}))
	c.Flags().BoolVar(&noBrowser, "no-browser", false, "only print the address")
	return c
}

func (a *app) open(ctx context.Context, opt workbench.Options, noBrowser bool) error {
	server, err := workbench.Listen(ctx, opt)
	if err != nil {
		return err
	}
	if _, err := fmt.Fprintln(a.stdout, server.Address()); err != nil {
		return err
	}
	a.status.Say("", "The workbench is at that address until you press Ctrl+C. Keep it to yourself: it lets in whoever has it.")
	if !noBrowser {
		go func() {
			browser.Stdout, browser.Stderr = io.Discard, io.Discard
			if browser.OpenURL(server.Address()) != nil {
				a.status.Say("warning: ", "no browser could be started: open the address in one")
			}
		}()
	}
	return server.Serve(ctx)
}

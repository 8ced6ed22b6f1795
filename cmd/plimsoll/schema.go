package main

import (
	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/models"
)

func (a *app) schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "schema",
		Short: "Print the JSON Schema of the boat file",
		Long: `Print the JSON Schema of the boat file, with which an editor can complete keys
and check values as they are typed.`,
		Example: `  plimsoll schema > boat.schema.json`,
		Args:    cobra.NoArgs,
		RunE:    func(*cobra.Command, []string) error { return a.print(models.Schema()) },
	}
}

package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
)

// release is the version that a build from a clone calls itself.
const release = "0.1.0"

// version returns the release and, where the build recorded one, its commit.
func version() string {
	const shortHash = 12
	v := release
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, s := range info.Settings {
			switch {
			case s.Key == "vcs.revision":
				v += "+" + s.Value[:min(len(s.Value), shortHash)]
			case s.Key == "vcs.modified" && s.Value == "true":
				v += ".modified"
			}
		}
	}
	return v
}

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use: "plimsoll COMMAND",
		Long: `Plimsoll says how many people a boat may carry, and why, by the UNECE guideline
for pleasure craft on inland waters. It works from a CAD export of the hull.

BOAT is a hull (.stl, .obj, .igs, .stp, any of them .gz, or a table of offsets)
or a boat file (.yaml, .yml, .json).
Figures are metres, kilograms and degrees, with x forward, y to port and z up.
A number may carry another unit, as in --mass 700lb. A LIST is one number, some
numbers (10,20,40) or a range with both ends included (from:to:step).

Exit codes: 0 done, 1 the boat fails, 2 bad input, 3 no answer was found.`,
		Example: `  plimsoll init --sample skiff
  plimsoll rate skiff.yaml --report skiff.html`,
		Args:              cobra.ArbitraryArgs,
		RunE:              noCommand,
		PersistentPreRunE: a.begin,
		Version:           version(),
		SilenceErrors:     true,
		SilenceUsage:      true,
	}
	root.SetOut(a.stdout)
	root.SetErr(io.Discard) // errors are said by run, cleaned
	root.SetVersionTemplate("plimsoll {{.Version}}\n")
	root.SetFlagErrorFunc(flagError)
	root.SetUsageTemplate(usage)
	a.flags.addCommon(root)
	a.addFormat(root)
	root.AddCommand( // in the order of the help
		a.openCommand(), a.rateCommand(), a.checkCommand(), a.booksCommand(), a.sweepCommand(), a.inspectCommand(),
		a.tableCommand(), a.weightsCommand(), a.tanksCommand(), a.inclineCommand(), a.floatCommand(), a.gzCommand(), a.knCommand(),
		a.bookletCommand(), a.drawCommand(), a.initCommand(), a.benchCommand(), a.schemaCommand())
	root.InitDefaultCompletionCmd()
	root.SetHelpCommand(helpCommand(root.Commands()))
	root.Flags().SortFlags = false
	for _, c := range root.Commands() {
		c.Flags().SortFlags = false
		c.InheritedFlags().SortFlags = false
		if c.Name() == "completion" {
			adoptCompletion(c)
		}
	}
	return root
}

// begin notes the command that is about to run, and refuses what it cannot heed.
func (a *app) begin(c *cobra.Command, _ []string) error {
	a.command = c
	return cmp.Or(a.refuseCondition(), a.flags.refuseClash())
}

// noCommand shows the help, unless there are words that name no command.
func noCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return root.Help()
	}
	root.SuggestionsMinimumDistance = 2
	if near := root.SuggestionsFor(args[0]); len(near) > 0 {
		return fmt.Errorf("there is no command %q: did you mean %s?", args[0], strings.Join(near, " or "))
	}
	return fmt.Errorf("there is no command %q: start with one, as in \"plimsoll rate BOAT\", or see \"plimsoll help\"", args[0])
}

// adoptCompletion gives cobra's command an example, and an error for an unknown shell.
func adoptCompletion(c *cobra.Command) {
	c.Use, c.Short, c.Example = "completion SHELL", "Print a completion script for a shell", "  source <(plimsoll completion bash)"
	c.Long = "Print a script with which bash, zsh, fish or PowerShell completes commands,\nflags and their values. The help of each shell says where to put it."
	c.Args = cobra.ArbitraryArgs
	c.RunE = func(*cobra.Command, []string) error {
		return errors.New("completion needs one of the shells bash, zsh, fish and powershell")
	}
}

func init() { cobra.EnableCommandSorting = false }

const usage = `Usage:
  {{.UseLine}}
{{- if .HasExample}}

Examples:
{{.Example}}
{{- end}}
{{- if .HasAvailableSubCommands}}

Commands:
{{- range .Commands}}{{if or .IsAvailableCommand (eq .Name "help")}}
  {{rpad .Name .NamePadding}} {{.Short}}
{{- end}}{{end}}
{{- end}}

Flags:
{{.LocalFlags.FlagUsagesWrapped 80 | trimTrailingWhitespaces}}
{{- if index .Annotations "boat"}}

Flags of every command, which override the boat file:
{{.InheritedFlags.FlagUsagesWrapped 80 | trimTrailingWhitespaces}}
{{- end}}
`

// helpCommand differs from cobra's in that an unknown topic is an error.
func helpCommand(topics []*cobra.Command) *cobra.Command {
	return &cobra.Command{
		Use:       "help [COMMAND]",
		Short:     "Describe a command, with examples",
		Example:   "  plimsoll help rate",
		ValidArgs: doc.Each(topics, (*cobra.Command).Name),
		RunE: func(c *cobra.Command, args []string) error {
			topic, rest, err := c.Root().Find(args)
			if err != nil || topic == c.Root() && len(rest) > 0 {
				return noCommand(c.Root(), args)
			}
			topic.InitDefaultHelpFlag()
			topic.InitDefaultVersionFlag()
			return topic.Help()
		},
	}
}

// boatCommand completes a command that reads one boat, unless it says otherwise.
func boatCommand(c *cobra.Command) *cobra.Command {
	c.Annotations = map[string]string{"boat": "yes"}
	c.ValidArgsFunction = cobra.FixedCompletions(
		[]string{"yaml", "yml", "json", "stl", "STL", "obj", "OBJ", "igs", "IGS", "iges", "IGES",
			"stp", "STP", "step", "STEP", "csv", "txt", "xlsx", "gz"}, cobra.ShellCompDirectiveFilterFileExt)
	if c.Args == nil {
		c.Args = cobra.MatchAll(atMostOneBoat, someBoat)
	}
	return c
}

func atMostOneBoat(c *cobra.Command, args []string) error {
	if len(args) > 1 {
		return fmt.Errorf("%s takes one boat, but %q follows %q: put quotes round a name or a value with spaces", c.Name(), args[1], args[0])
	}
	return nil
}

func someBoat(c *cobra.Command, args []string) error {
	if len(args) == 0 || slices.Contains(args, "") {
		example, _, _ := strings.Cut(strings.TrimSpace(c.Example), "\n")
		return fmt.Errorf("%s needs a mesh or a boat file, as in: %s", c.Name(), example)
	}
	return nil
}

// flagError rewords the errors of parsing, to say what to do.
func flagError(c *cobra.Command, err error) error {
	if words := c.Flags().Args(); !c.HasParent() && len(words) > 0 {
		return noCommand(c, words) // the flag may well be one of the command that was meant
	}
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok && bad.GetFlag().Value.Type() == "func" {
		return fmt.Errorf("--%s: %w", bad.GetFlag().Name, bad.Unwrap())
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok && len(unknown.GetSpecifiedName()) > 1 {
		if near := nearFlags(c, unknown.GetSpecifiedName()); len(near) > 0 {
			return fmt.Errorf("%w: did you mean --%s?", err, strings.Join(near, " or --"))
		}
	}
	return fmt.Errorf("%w: see \"%s --help\"", err, c.CommandPath())
}

// nearFlags borrows cobra's search for a mistyped command.
func nearFlags(c *cobra.Command, typed string) []string {
	names := cobra.Command{SuggestionsMinimumDistance: min(2, len(typed)/3)}
	c.Flags().VisitAll(func(f *pflag.Flag) {
		names.AddCommand(&cobra.Command{Use: f.Name, Run: func(*cobra.Command, []string) {}})
	})
	return names.SuggestionsFor(typed)
}

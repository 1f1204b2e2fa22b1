"""`stats`: what the results add up to."""

from datetime import date

import msgspec
import typer

from blindwalk_tui.art.charts import stats_lines
from blindwalk_tui.commands import flags
from blindwalk_tui.commands.inputs import stored_results
from blindwalk_tui.commands.output import Printer, print_json
from blindwalk_tui.progress.stats import summarize


def run(context: typer.Context, as_json: flags.Json = False, ascii: flags.Ascii = False) -> None:
    """Show your accuracy, lead and streaks.

    \b
    Example:
      blindwalk stats --json
    """
    summary = summarize(stored_results(), date.today())
    if as_json:
        print_json(msgspec.to_builtins(summary))
    else:
        Printer(flags.look(context, ascii)).lines(stats_lines(summary))

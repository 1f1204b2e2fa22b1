"""`stats`: what the results add up to."""

from datetime import date

import msgspec

from blindwalk_tui.art.charts import stats_lines
from blindwalk_tui.commands.output import Printer, print_json
from blindwalk_tui.commands.stored import stored_results
from blindwalk_tui.options import LookOptions
from blindwalk_tui.progress.stats import summarize


def run(as_json: bool, look: LookOptions) -> None:
    """Print the charts of the stats screen, or their numbers as JSON."""
    summary = summarize(stored_results(), date.today())
    if as_json:
        print_json(msgspec.to_builtins(summary))
    else:
        Printer(look).lines(stats_lines(summary))

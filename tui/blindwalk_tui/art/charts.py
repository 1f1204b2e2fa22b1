"""The stats, as bar charts in 78 columns."""

from blindwalk.kinds.catalog import KINDS
from blindwalk.lattice.notation import count
from blindwalk.trainer.drills import DRILLS, MAX_LEVEL
from blindwalk_tui.art.lines import Line, Run, beside, line
from blindwalk_tui.art.themes import hue
from blindwalk_tui.progress.stats import LadderStats, SkillStats, Stats

_LEAD_ROWS = 3
_DRILL_HEADING = f"{'Question':<15}played  right  level"


def stats_lines(stats: Stats) -> list[Line]:
    """The lines of the stats page."""
    stars = 3 * stats.campaign_total
    daily, wins = stats.daily_streak, stats.win_streak
    games = [(name, stats.skills[key]) for kind in KINDS for key, name in kind.skills.items()]
    drills = [_drill_line(about.title, stats.skills[name]) for name, about in DRILLS.items()]
    half = (len(drills) + 1) // 2
    return [
        line(
            ("Campaign   ", "title"),
            *_bar(stats.campaign_stars / stars, 24, "gold"),
            f" {stats.campaign_stars} of {stars} stars, "
            f"{stats.campaign_solved} of {stats.campaign_total} solved",
        ),
        line(
            ("Played     ", "title"),
            f"{count(stats.games, 'game')}, {stats.won:,} won; {count(stats.drills, 'drill')}",
        ),
        line(
            ("Streaks    ", "title"),
            f"daily {daily.current} (best {daily.best}), wins {wins.current} (best {wins.best})",
        ),
        (),
        line((f"{'Ladder':<17}{'rung':>6}{'best':>6}  the latest rungs", "dim")),
        *(_ladder_line(track, ladder) for track, ladder in stats.ladders.items()),
        (),
        line((f"{'Game':<17}{'played':>6}  {'accuracy':<17}{'steps over par':<18}lead", "dim")),
        *(_game_line(place, *game) for place, game in enumerate(games) if game[1].played),
        line(("Under par shows as a minus. Lead is the steps the decoder still needed.", "dim")),
        line(
            ("Lead over the decoder", "title"), ("  steps, in your latest wins against it", "dim")
        ),
        *_columns(stats.recent_leads),
        (),
        line((f"{_DRILL_HEADING}    {_DRILL_HEADING}", "dim")),
        *beside(drills[:half], drills[half:], gap=4),
    ]


def _bar(share: float, width: int, ink: str) -> tuple[Run, Run]:
    # Squares, since full blocks would run into the bars above and below.
    filled = round(width * min(max(share, 0), 1))
    return ("■" * filled, ink), ("·" * (width - filled), "faint")


def rung_chart(ladder: LadderStats, width: int) -> Line:
    """As many of a ladder's latest rungs as fit, with an arrow on each rise and fall."""
    runs: list[Run] = []
    for before, rung in zip([*ladder.history[:1], *ladder.history], ladder.history, strict=False):
        if rung == before:
            runs.append((f" {rung}", "dim"))
        else:
            runs.append((f" ↑{rung}", "good") if rung > before else (f" ↓{rung}", "bad"))
    while sum(len(text) for text, _ in runs) > width:
        del runs[0]
    return line(*runs)


def _ladder_line(track: str, ladder: LadderStats) -> Line:
    return line(
        f"{track.capitalize():<17}{ladder.rung:>6}{ladder.best or '':>6} ", *rung_chart(ladder, 46)
    )


def _game_line(place: int, name: str, skill: SkillStats) -> Line:
    runs: list[str | Run] = [
        f"{name:<17}{skill.played:>6}  ",
        *_bar(skill.accuracy or 0, 10, hue(place)),
    ]
    runs.append(" " * 7 if skill.accuracy is None else f" {skill.accuracy:>4.0%}  ")
    for value in skill.over_par, skill.lead:
        if value is None:
            runs.append(" " * 18)
        else:
            runs += [*_bar(value / 4, 10, hue(place)), f" {value:<+7.1f}"]
    return line(*runs)


def _drill_line(title: str, skill: SkillStats) -> Line:
    right = "" if skill.accuracy is None else f"{skill.accuracy:.0%}"
    level = _bar((skill.level or 1) / MAX_LEVEL, MAX_LEVEL, "gold")
    return line(f"{title:<15}{skill.played:>6}{right:>7}  ", *level)


def _columns(leads: list[int]) -> list[Line]:
    if not leads:
        return [line(("Win a Race, and it shows here.", "dim"))]
    rows = [
        line(
            (f"{row}{'+' if row == _LEAD_ROWS else ' '} ", "dim"),
            ("".join("█ " if lead >= row else "  " for lead in leads), "good"),
        )
        for row in range(_LEAD_ROWS, 0, -1)
    ]
    return [*rows, line(("   " + "".join(f"{min(lead, 9)} " for lead in leads), "dim"))]

"""Painting: the board under a cursor, the colors, a table of what is used, and the twins."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial

from msgspec import structs
from textual import events, on
from textual.geometry import Region
from textual.widget import Widget
from textual.worker import Worker

from blindwalk.kinds.painting.dominoes import clashing
from blindwalk.kinds.painting.outline import BLANK
from blindwalk.kinds.painting.rules import PaintView
from blindwalk.pictures.words import safe
from blindwalk_tui.art.lines import Line, line, spread, star_line, wrap
from blindwalk_tui.art.maps.canvas import Overlay
from blindwalk_tui.kinds.painting import paint_words
from blindwalk_tui.kinds.painting.cursor import SiteCursor
from blindwalk_tui.kinds.painting.paint_map import PaintMap, Picture
from blindwalk_tui.kinds.painting.panels import PaintPanel, PalettePad
from blindwalk_tui.kinds.painting.saving import save_painting
from blindwalk_tui.kinds.painting.setup import FollowPainting
from blindwalk_tui.kinds.painting.tables import table_for
from blindwalk_tui.kinds.painting.twins import TwinWatch
from blindwalk_tui.midend.midend import Scene
from blindwalk_tui.midend.requests import Menu
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look, shown_id
from blindwalk_tui.screens.page import ActivityPage, Handlers
from blindwalk_tui.screens.stage import Stage, fit_map, words_width
from blindwalk_tui.screens.widgets.keypad import ERASE
from blindwalk_tui.screens.widgets.panel import Panel, TextPane

_SIDE_WIDTH = 30
# A corridor needs the columns more than its small table does.
_CORRIDOR_SIDE_WIDTH = 27
_WORD_ROWS = 3, 7
_LEAST_PALETTE = 9
_MOST_PALETTE = 55


class PaintPage(ActivityPage):
    """A painting in play.

    The cursor, the pencil and a half-typed number are not part of the game.
    """

    place = "paint"
    own_rules = paint_words.HELP

    def __init__(self, look: Look, scene: Scene) -> None:
        super().__init__(look, scene)
        self._outline = outline = self.view.puzzle.outline
        self._map, self._palette = PaintPanel(look), PalettePad(look, "palette")
        self._table, self._status = Panel(look, "table"), Panel(look, "status")
        self._words = TextPane(look, "words")
        self._drawing = PaintMap(
            outline, Picture(self.view.paint), not look.ascii, look.theme.tints
        )
        self._map.viewport = self._drawing
        self._cursor = SiteCursor(outline, 0)
        self._cursor.first_blank(self.view.paint)
        self._staged: tuple[Region, Stage] | None = None
        self._pencil = False
        # The digits typed since the cursor last moved, which may begin a longer number.
        self._typed, self._highest_typable = "", 0
        self._watch = TwinWatch(self, self.redraw, look.settings.animation)

    @property
    def view(self) -> PaintView:
        """The painting as it stands."""
        assert isinstance(self.scene.view, PaintView)
        return self.scene.view

    def on_mount(self) -> None:
        """Judge the paint that it opens with."""
        self._watch.judge(self.view)

    def parts(self) -> Iterable[Widget]:
        """The board, the colors, the table, the words and the status row."""
        return self._map, self._palette, self._table, self._words, self._status

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """Where the parts go. The colors stand over the table, in as many rows as they now need."""
        stage = self._stage_in(body)
        side = stage.side
        self._palette.show_colors(self._colors_offered(), side.width)
        top, palette_rows = side.y + 2, len(self._palette.lines)
        below = top + palette_rows + 1
        return {
            self._map: stage.map,
            self._palette: Region(side.x, top, side.width, palette_rows),
            self._table: Region(side.x, below, side.width, side.bottom - below),
            self._words: stage.words,
            self._status: stage.status,
        }

    def title_line(self, width: int) -> Line:
        """The title row, with the colors, blanks, slips and hints, and at last the stars."""
        view = self.view
        right = line((paint_words.score(view), "dim"))
        if view.outcome:
            right += line("  ", *star_line(view.outcome.stars))
        return self.titled(view.puzzle.display_title, width, right)

    def draw(self) -> None:
        """The paint with its cursor and twins, the table for the cursor, and the verdict."""
        view = self.view
        cursor = None if view.outcome else self._cursor.site
        self._drawing.picture = self._picture(cursor)
        pointed = None if cursor is None else min(self._outline.sites[cursor])
        self._map.draw(Overlay(cursor=pointed), self.width_of(self._map))
        explained = "table of pairs" not in self.scene.untaught
        self._table.show(table_for(view, cursor) if explained else [])
        self._words.show(self._word_lines(self.width_of(self._words) - 1))
        name = line((shown_id(view.puzzle.id), "dim"))
        self._status.show([spread(self._status_line(), name, self.width_of(self._status))])

    def show(self, scene: Scene) -> None:
        """Draw the scene after a move.

        New paint is judged, and the cursor goes to a hint or to what was undone.
        """
        before, self.scene = self.view, scene
        view = self.view
        if view.shown_paint != before.shown_paint:
            self._watch.judge(self.view)
        if view.hint and view.hint != before.hint and view.hint.site is not None:
            self._point_at(view.hint.site)
        was_changed = (view.paint, view.marks) != (before.paint, before.marks)
        if was_changed and view.changed is not None and view.changed != self._cursor.site:
            self._point_at(view.changed)
        self.redraw()

    def handlers(self) -> Handlers:
        """What each action does: painting until it is over, and then the ways on.

        A whole board can be walked.
        """
        view, found = self.view, super().handlers() | self._map.handlers()
        if view.puzzle.goal == "free" or view.outcome:
            found["save"] = lambda: self.post_message(
                messages.Save(partial(save_painting, view.puzzle, view.paint))
            )
        if self._is_from_the_menu:
            found["back"] = lambda: self.post_message(messages.Open(Menu.PAINT))
        if BLANK not in view.paint:
            found["walk"] = self._walk
        found |= self.copy_handlers(view.puzzle.id)
        return found | (self.onward_handlers() if view.outcome else self._painting_handlers())

    def footer_labels(self) -> dict[str, str]:
        """The footer's labels.

        The pencil's key says how to get back to paint, and back names the painting menu.
        """
        labels = super().footer_labels()
        if self._pencil:
            labels["marks"] = "paint"
        if self._is_from_the_menu:
            labels["back"] = "menu"
        return labels

    def on_key(self, event: events.Key) -> None:
        """Paint on a digit, and erase on Backspace.

        They are no actions, since they cannot be remapped.
        """
        if "clear" not in self._handlers:
            return
        if event.key == "backspace":
            self._erase()
        elif event.character and event.character in "0123456789":
            self._type(event.character)

    def _stage_in(self, body: Region) -> Stage:
        if self._staged is None or self._staged[0] != body:
            least, most = _WORD_ROWS
            word_rows = len(paint_words.brief(self.view, words_width(body)))
            side = _CORRIDOR_SIDE_WIDTH if self._outline.lattice.d == 1 else _SIDE_WIDTH
            stage = fit_map(body, self._drawing, max(least, min(word_rows, most)), side)
            self._staged = body, stage
            self._follow_cursor()
        return self._staged[1]

    def _painting_handlers(self) -> Handlers:
        view, cursor = self.view, self._cursor
        moves = {
            "left": partial(cursor.across, -1),
            "right": partial(cursor.across, 1),
            "up": partial(cursor.downward, -1),
            "down": partial(cursor.downward, 1),
            "slices": partial(cursor.next_blank, view.paint),
        }
        found: Handlers = {name: partial(self._move, move) for name, move in moves.items()}
        found |= {
            "clear": self._erase,
            "marks": self._swap_pencil,
            "undo": partial(self._command, "undo"),
            "restart": partial(self._command, "clear"),
            "z_up": partial(self._words.scroll_rows, -1),
            "z_down": partial(self._words.scroll_rows, 1),
        }
        if view.puzzle.goal == "fill" or view.puzzle.advice:
            found["hint"] = partial(self._command, "hint")
        if view.puzzle.goal == "fewest" and self._is_observable:
            found["confirm"] = partial(self._command, "done")
        return found

    @property
    def _is_from_the_menu(self) -> bool:
        """Whether it is a Fewest or a free painting, which the painting menu lists."""
        return self.view.puzzle.goal != "fill" and not self.scene.can_retry

    @property
    def _is_observable(self) -> bool:
        return BLANK not in self.view.paint and self._watch.found_none

    def _colors_offered(self) -> range:
        """The colors to pick from: a Fill's palette, or else a few with always one that is new."""
        puzzle = self.view.puzzle
        wanted = max(_LEAST_PALETTE, max(self.view.paint) + 2)
        offered = range(min(wanted, puzzle.palette_size))
        return offered[-_MOST_PALETTE:]

    def _picture(self, cursor: int | None) -> Picture:
        view, twins = self.view, self._watch.twins
        sites = range(len(view.paint))
        everything = view.outcome or view.puzzle.goal != "fill"
        marks: dict[int, str] = {}
        for site, color in sorted(view.marks):
            marks[site] = marks.get(site, "") + str(color + 1)
        trail, walkers = set(), {}
        if twins:
            trail = {site for seen in twins.sites for site in seen}
            if self._outline.by_pairs:
                trail = clashing(self._outline, view.paint)
            for glyph, walk in zip(paint_words.WALKERS, twins.walks, strict=True):
                walkers[walk[self._watch.step]] = glyph
        solid = sites if everything else set(filter(view.puzzle.is_given, sites))
        supposed = {
            site for site in sites if view.shown_paint[site] not in (BLANK, view.paint[site])
        }
        return Picture(view.shown_paint, solid, marks, cursor, trail, walkers, supposed)

    def _word_lines(self, width: int) -> list[Line]:
        view, keys = self.view, self.look.keys
        if view.outcome:
            return paint_words.ending(view, keys, self.scene.share, width)
        if self.scene.refusal:
            return wrap(safe(self.scene.refusal), width, "bad")
        if self._watch.twins and (view.hint is None or view.hint.supposed):
            return paint_words.twin_lines(view, self._watch.twins, self._watch.step, width)
        if view.hint:
            return wrap(safe(view.hint.text), width, "gold")
        if self._is_observable:
            return paint_words.observable_lines(view, keys, width)
        return paint_words.brief(view, width)

    def _status_line(self) -> Line:
        view, site = self.view, self._cursor.site
        if view.outcome:
            return ()
        if self._watch.checking or self._watch.too_large:
            return line((self._watch.too_large or "checking…", "dim"))
        if view.hint and view.hint.color is None and view.puzzle.goal == "fill":
            return line((self.look.keys["hint"], "key"), (" again tells more", "dim"))
        painted = view.puzzle.start.count(BLANK) - view.paint.count(BLANK)
        if 0 <= painted < len(self.scene.coach):
            return line((self.scene.coach[painted].format_map(self.look.keys), "gold"))
        most = _LEAST_PALETTE if self._pencil else self._colors_offered().stop
        digits = f"1-{min(view.puzzle.palette_size, most)}"
        marks = " ".join(str(color + 1) for at, color in sorted(view.marks) if at == site)
        return line(
            (digits, "key"),
            (
                " pencil marks at " if self._pencil else " paints ",
                "gold" if self._pencil else "dim",
            ),
            (self._outline.show(site), "dim"),
            (f"  marked {marks}" if marks else "", "dim"),
            ("  for 10, type 1 and then 0" if most > _LEAST_PALETTE else "", "gold"),
        )

    def _move(self, move: Callable[[], None]) -> None:
        move()
        self._typed = ""
        self._follow_cursor()
        if self.scene.refusal:
            self.scene = structs.replace(self.scene, refusal="")

    def _point_at(self, site: int) -> None:
        self._move(partial(self._cursor.go_to, site))

    def _follow_cursor(self) -> None:
        if not self._drawing.whole:
            self._drawing.show_site(self._cursor.site)

    def _type(self, digit: str) -> None:
        """Paint with a digit.

        It goes on from the one before if that makes a color in use or the next new one.
        """
        longer = self._typed + digit
        if self._typed and not self._pencil and int(longer) <= self._highest_typable:
            self._typed = longer
        else:
            self._typed = digit.strip("0")
            self._highest_typable = self._colors_offered().stop
        if self._typed:
            self._apply(self._typed)
        else:
            self._erase()

    def _apply(self, number: str, as_mark: bool = False) -> None:
        verb = "mark" if self._pencil or as_mark else "paint"
        self.send(f"{verb} {self._outline.spell(self._cursor.site)} {number}")

    def _erase(self) -> None:
        self._command(f"erase {self._outline.spell(self._cursor.site)}")

    def _command(self, move: str) -> None:
        self._typed = ""
        self.send(move)

    def _swap_pencil(self) -> None:
        self._pencil, self._typed = not self._pencil, ""

    def _walk(self) -> None:
        board = self._outline.board(self.view.paint)
        self.post_message(messages.Open(FollowPainting(board)))

    @on(Worker.StateChanged)
    def _checked(self, event: Worker.StateChanged) -> None:
        self._watch.hear_of(event)

    @on(PaintPanel.Picked)
    def _picked(self, event: PaintPanel.Picked) -> None:
        if self.view.outcome is None:
            self._point_at(event.site)
            if not event.main_button:
                self._erase()
            self.redraw()

    @on(PalettePad.Pressed)
    def _color_clicked(self, event: PalettePad.Pressed) -> None:
        if self.view.outcome:
            return
        self._typed = ""
        if event.meaning == ERASE:
            self._erase()
        else:
            self._apply(event.meaning, as_mark=not event.main_button)

    @on(PaintPanel.Scrolled)
    def _scrolled(self) -> None:
        self.redraw()

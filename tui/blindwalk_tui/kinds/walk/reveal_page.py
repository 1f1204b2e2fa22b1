"""The reveal: the result as a picture, and then why, one slide at a time."""

from collections.abc import Iterable, Mapping
from functools import partial

from textual import events, on
from textual.geometry import Region
from textual.widget import Widget

from blindwalk.kinds.walk.reveal import Reveal
from blindwalk_tui.art.banner import banner
from blindwalk_tui.art.lines import Line, cropped, flowed, line, spread, star_line, width_of, wrap
from blindwalk_tui.art.maps.canvas import Overlay
from blindwalk_tui.kinds.walk.funnel import Funnel, key_steps
from blindwalk_tui.kinds.walk.slides import ResultSlide, Slide, slides_of
from blindwalk_tui.midend.midend import Scene
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look, shown_id
from blindwalk_tui.screens.page import ActivityPage, Handlers, scroll_handlers
from blindwalk_tui.screens.stage import Stage
from blindwalk_tui.screens.widgets.map_panel import MapPanel
from blindwalk_tui.screens.widgets.panel import Panel, TextPane

_PACE = 0.5
# The banner, and a gap on either side.
_ABOVE_FUNNEL = 6


class RevealPage(ActivityPage):
    """A walk's reveal, slide by slide.

    No key that walks or commits a guess leaves this screen, so holding one cannot dismiss it.
    """

    place = "reveal"

    def __init__(self, look: Look, scene: Scene) -> None:
        super().__init__(look, scene)
        assert isinstance(scene.view, Reveal)
        self.reveal, strokes = scene.view, not look.ascii
        self.result = ResultSlide(self.reveal, strokes)
        rival = "decoder" not in scene.untaught
        self._slides = [self.result, *slides_of(self.reveal, strokes, rival)]
        self._number = 0
        self._playing = look.settings.animation
        if self._playing:
            self.result.go_to(0)
        self._funnel = Funnel(self.reveal)
        self._map, self._side = MapPanel(look), Panel(look, "side")
        self._words, self._status = TextPane(look, "words"), Panel(look, "status")
        self._staged: tuple[Region, Stage] | None = None

    @property
    def slide(self) -> Slide:
        """The slide on show."""
        return self._slides[self._number]

    def on_mount(self) -> None:
        """Start the replay, at a quicker pace for a long walk."""
        self.set_interval(min(_PACE, 4 / (1 + self.reveal.outcome.steps)), self._advance)

    def parts(self) -> Iterable[Widget]:
        """The slide's picture, the funnel beside it, the words and the legend."""
        return self._map, self._side, self._words, self._status

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """Where the parts go, as the slide sets them out. Some slides have no side panel."""
        if self._staged is None or self._staged[0] != body:
            self._staged = body, self.slide.set_stage(body)
            self._map.viewport = self.slide.viewport
        stage = self._staged[1]
        regions: dict[Widget, Region] = {
            self._map: stage.map,
            self._words: stage.words,
            self._status: stage.status,
        }
        if stage.side.width:
            regions[self._side] = stage.side
        return regions

    def title_line(self, width: int) -> Line:
        """The result, with par and the stars."""
        outcome = self.reveal.outcome
        score = star_line(outcome.stars)
        if outcome.par and "par" not in self.scene.untaught:
            score = line((f"{outcome.par}  ", "dim"), *score)
        return self.titled(self.reveal.headline, width, score, "good" if outcome.right else "bad")

    def draw(self) -> None:
        """The slide on show, and the funnel at that slide's step."""
        width = self.width_of(self._map)
        picture = self.slide.picture(width, self.height_of(self._map))
        if isinstance(picture, Overlay):
            self._map.draw(picture, width)
        else:
            self._map.show(picture)
        if self.width_of(self._side):
            self._side.show(self._side_lines(self.width_of(self._side)))
        self._words.show(self._word_lines(self.width_of(self._words) - 1))
        self._status.show([self._status_line(self.width_of(self._status))])

    def handlers(self) -> Handlers:
        """What each action does.

        Up and down leaf through the slides, and left and right act within one.
        """
        found = super().handlers() | self.onward_handlers() | self._map.handlers()
        found |= {
            "left": partial(self._turn, -1),
            "right": partial(self._turn, 1),
            "step": self._replay_or_skip,
            "confirm": partial(self._scrub_to, self.reveal.outcome.steps),
            "rules": lambda: self.post_message(
                messages.Read(self.reveal.headline, self._all_of_it)
            ),
        }
        if len(self._slides) > 1:
            found |= {"up": partial(self._leaf, -1), "down": partial(self._leaf, 1)}
        if self.slide is self.result:
            found["view"] = self._switch_view
        # A map that scrolls has the first claim on those keys.
        return (
            scroll_handlers(self._words.scroll_rows) | found | self.copy_handlers(self._shared_id)
        )

    def footer_labels(self) -> dict[str, str]:
        """The footer's labels.

        Replay is skip while it runs, and only the result can be retraced.
        """
        labels = super().footer_labels()
        if self._playing:
            labels["step"] = "skip"
        if self.slide is not self.result:
            del labels["left"], labels["right"]
        return labels

    @property
    def _shared_id(self) -> str | None:
        return shown_id(self.reveal.game.puzzle.id) or None

    @property
    def _funnel_rows(self) -> int:
        return self.height_of(self._side) - _ABOVE_FUNNEL - 1 - len(key_steps(self.reveal))

    def _side_lines(self, width: int) -> list[Line]:
        reveal, step = self.reveal, self.slide.step
        upto = step if self._playing else len(reveal.observations)
        funnel = self._funnel.lines(step, upto, width, self._funnel_rows)
        return [
            (),
            *banner(reveal.outcome, width, self.look.ascii),
            (),
            *funnel,
            (),
            *key_steps(reveal),
        ]

    def _word_lines(self, width: int) -> list[Line]:
        """The slide's words.

        The result goes on to say what the next slide shows, and what there is to share.
        """
        lines = self.slide.words(width)
        if self.slide is not self.result or self.result.step != self.reveal.outcome.steps:
            return lines
        if "proven" in self.scene.untaught and self.reveal.verdict.startswith("Proven"):
            lines += wrap("Proven means that no other node fits the colors you saw.", width)
        if len(self._slides) > 1:
            invitation = line((self.look.keys["down"], "key"), f" {self._slides[1].invitation}.")
            lines[-1:] = flowed([lines[-1], cropped(invitation, width)], width)
        if self.scene.share:
            lines += wrap(self.scene.share, width, "gold")
        return lines

    def _status_line(self, width: int) -> Line:
        legend = cropped(self.slide.legend(self.look.keys), width)
        if self.slide is not self.result or not self._shared_id:
            return legend
        name = line(("Puzzle ", "dim"), self._shared_id)
        return spread(legend, name, width) if width_of(name) < width else legend

    def _all_of_it(self, width: int) -> list[Line]:
        lines = wrap(self.reveal.verdict, width, "title")
        for title, texts in self.reveal.reasoning:
            lines += [(), line((title, "key"))]
            lines += [row for text in texts for row in wrap(text, width, hang=1)]
        if self._shared_id:
            sharing = f"To share it: {self.look.how_to_open(self._shared_id)}"
            lines += [(), *wrap(sharing, width, "dim")]
        return lines

    def _show_slide(self, number: int) -> None:
        self._playing = False
        if number != self._number:
            self._number, self._staged = number, None

    def _leaf(self, by: int) -> None:
        self.result.go_to(self.reveal.outcome.steps)
        self._show_slide(max(0, min(self._number + by, len(self._slides) - 1)))

    def _turn(self, by: int) -> None:
        self._playing = False
        self.slide.turn(by)

    def _scrub_to(self, step: int) -> None:
        self._show_slide(0)
        self.result.go_to(step)

    def _replay_or_skip(self) -> None:
        replay = not self._playing
        self._scrub_to(0 if replay else self.reveal.outcome.steps)
        self._playing = replay

    def _switch_view(self) -> None:
        self.result.from_above, self._staged = not self.result.from_above, None

    def _advance(self) -> None:
        if self._playing:
            self.result.advance()
            self._playing = not self.result.finished
            self.redraw()

    def on_mouse_down(self, event: events.MouseDown) -> None:
        """A click on a row of the funnel goes to that step."""
        if self._side.region.contains(event.screen_x, event.screen_y):
            steps = self._funnel.steps_shown(self.slide.step, self._funnel_rows)
            row = event.screen_y - self._side.region.y - _ABOVE_FUNNEL
            if 0 <= row < len(steps):
                self._scrub_to(steps[row])
                self.result.scrubbed = True
                self.redraw()

    @on(MapPanel.Scrolled)
    def _scrolled(self) -> None:
        self.redraw()

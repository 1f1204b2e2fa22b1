"""One question: a drill, or a lesson that asks for something other than a node."""

from collections.abc import Iterable, Mapping
from functools import partial

from textual import on
from textual.geometry import Region
from textual.widget import Widget

from blindwalk.analysis.tracker import Observation
from blindwalk.game.answers import AnswerForm
from blindwalk.game.exercise import QuestionView
from blindwalk.lattice.notation import spell_node
from blindwalk.pictures.words import safe
from blindwalk_tui.art import glyphs
from blindwalk_tui.art.lines import Line, cropped, line, paragraphs, spread, star_line, wrap
from blindwalk_tui.art.maps.canvas import Overlay
from blindwalk_tui.art.maps.single_map import SingleMap
from blindwalk_tui.midend.midend import Scene
from blindwalk_tui.screens import messages
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.page import ActivityPage, Handlers
from blindwalk_tui.screens.stage import Stage, map_room, stage_for, words_width
from blindwalk_tui.screens.widgets import entry
from blindwalk_tui.screens.widgets.figure_panel import FigurePanel
from blindwalk_tui.screens.widgets.map_panel import MapPanel
from blindwalk_tui.screens.widgets.panel import Panel, TextPane
from blindwalk_tui.screens.widgets.prompt import Prompt

_ARROWS = {"left": "←", "up": "↑", "down": "↓", "right": "→"}
# For each form of answer: what may be typed, and the keys for the mouse.
_TYPING: dict[AnswerForm, tuple[entry.Alphabet, str]] = {
    "numbers": (entry.NUMBERS, entry.NUMBER_KEYS),
    "signs": (entry.SIGNS, "+-"),
    "moves": ({key: arrow for way, arrow in _ARROWS.items() for key in (way[0], arrow)}, "←↑↓→"),
    "yes or no": ({"y": "y", "n": "n"}, "yn"),
}
_SIDE_WIDTH = 38


class QuestionPage(ActivityPage):
    """One question, beside its figure or its map, or alone if there is neither."""

    place = "question"

    def __init__(self, look: Look, scene: Scene) -> None:
        super().__init__(look, scene)
        self._map, self._text = MapPanel(look), TextPane(look, "text")
        self._words, self._status = TextPane(look, "words"), Panel(look, "status")
        self._prompt = Prompt(look)
        # Which step's color is lit, from 1.
        self._lit = 0
        exercise = self.view.exercise
        self._evidence = tuple(map(Observation, exercise.colors))
        self._figure = None
        if scene.figure:
            assert exercise.scheme
            self._figure = FigurePanel(look, scene.figure, exercise.scheme, self._evidence)
        elif board := exercise.board:
            self._map.viewport = SingleMap(board, letters=True, strokes=not look.ascii)

    @property
    def view(self) -> QuestionView:
        """The question, and its outcome once there is one."""
        assert isinstance(self.scene.view, QuestionView)
        return self.scene.view

    def on_mount(self) -> None:
        """Open the prompt for the answer."""
        self._prompt.open("Answer", *_TYPING[self.view.exercise.form])
        self._prompt.entry.placeholder = f" {self.view.exercise.advice}"

    def parts(self) -> Iterable[Widget]:
        """The figure or the map, the question, the lesson, and the answer's row."""
        return self._figure or self._map, self._text, self._words, self._status, self._prompt

    def regions(self, body: Region) -> Mapping[Widget, Region]:
        """Where the parts go.

        With no picture the question has its room, and the prompt gives way to the result.
        """
        stage = self._stage(body)
        regions: dict[Widget, Region] = {self._words: stage.words}
        regions[self._status if self.view.outcome else self._prompt] = stage.status
        if self._figure or self._map.viewport:
            return regions | {self._figure or self._map: stage.map, self._text: stage.side}
        return regions | {self._text: stage.side.union(stage.map)}

    def title_line(self, width: int) -> Line:
        """The title row, with the stars once the question is answered."""
        outcome = self.view.outcome
        return self.titled(self.view.title, width, star_line(outcome.stars) if outcome else ())

    def draw(self) -> None:
        """Draw the question.

        A figure follows the answer as it is typed, and the solution shows once it is given.
        """
        if self._map.viewport:
            self._map.draw(self._overlay(), self.width_of(self._map))
        if self._figure:
            typed = self.view.given or self._prompt.entry.value
            answer = min(self.view.exercise.answers)[0] if self.view.outcome else None
            self._figure.draw_question(self._evidence, typed, answer)
        self._text.show(self._text_lines(self.width_of(self._text) - 1))
        width = self.width_of(self._words) - 1
        refusal = wrap(safe(self.scene.refusal), width, "bad") if self.scene.refusal else []
        self._words.show(refusal + wrap(safe(self.view.lesson), width))
        if self.view.outcome:
            self._status.show([self._answer_line(self.width_of(self._status))])

    def handlers(self) -> Handlers:
        """What each action does.

        The arrows type moves, move the figure or scroll. Confirm checks, and then goes on.
        """
        view, found = self.view, super().handlers() | self._map.handlers()
        found |= {
            "up": partial(self._text.scroll_rows, -1),
            "down": partial(self._text.scroll_rows, 1),
        }
        if self._figure:
            found |= self._figure.handlers()
            if view.exercise.card:
                found["rules"] = self._read_rules
        if view.outcome:
            onward = self.onward_handlers()
            return found | onward | {"confirm": onward["next"]}
        if view.exercise.form == "moves":
            insert = self._prompt.entry.insert_text_at_cursor
            found |= {action: partial(insert, arrow) for action, arrow in _ARROWS.items()}
        if self._map.viewport and view.exercise.colors:
            found["light"] = self._light_next
        return found | {"confirm": self._confirm}

    def footer_labels(self) -> dict[str, str]:
        """The footer's labels.

        Confirm is next once it is answered, and the light names its step.
        """
        labels = super().footer_labels()
        if self.view.outcome:
            labels["confirm"] = "next"
            del labels["next"]
        if self._lit:
            labels["light"] = f"lit: step {self._lit}"
        return labels

    def show(self, scene: Scene) -> None:
        """Draw the scene after an answer, and close the prompt unless it was refused."""
        if not scene.refusal:
            self._prompt.close()
        super().show(scene)

    def _stage(self, body: Region) -> Stage:
        word_rows = max(1, min(6, len(wrap(safe(self.view.lesson), words_width(body)))))
        extent = self._figure.EXTENT if self._figure else (1, 1)
        if viewport := self._map.viewport:
            viewport.fit(*map_room(body, _SIDE_WIDTH, word_rows))
            extent = viewport.extent[0], viewport.extent[1] + (0 if viewport.whole else 1)
        return stage_for(body, extent, _SIDE_WIDTH, word_rows)

    def _text_lines(self, width: int) -> list[Line]:
        exercise, outcome = self.view.exercise, self.view.outcome
        lines = [line(), *wrap(exercise.prompt, width, "title"), line()]
        if outcome is None:
            return lines if self._figure else lines + paragraphs(exercise.card, width)
        verdict = f"{'Right:' if outcome.right else 'The answer is'} {exercise.answer_text}"
        lines += [*wrap(verdict, width, "good" if outcome.right else "bad"), ()]
        return lines + [row for text in exercise.solution for row in wrap(text, width, hang=1)]

    def _answer_line(self, width: int) -> Line:
        right = self.view.outcome and self.view.outcome.right
        answer = line(
            ("Answer ", "key"), self.view.given, (" ✓", "good") if right else (" ✗", "bad")
        )
        walks = self.view.exercise.walks if self._map.viewport else ()
        entries = [(glyphs.START, "start"), (glyphs.YOU, "end"), (glyphs.TWIN, "twin's end")]
        legend = glyphs.legend(*entries[: len(walks) + 1]) if walks else ()
        return spread(cropped(answer, width), legend, width)

    def _overlay(self) -> Overlay:
        exercise = self.view.exercise
        if self.view.outcome is None and self._lit:
            return Overlay(lit=[Observation(exercise.colors[self._lit - 1])])
        walks = [exercise.walk] if exercise.walk else []
        if self.view.outcome and exercise.walks:
            walks = list(exercise.walks)
        nodes = dict.fromkeys(exercise.candidates, glyphs.CANDIDATE)
        if exercise.blank:
            nodes[exercise.blank] = glyphs.BLANK
        nodes |= {walk[0]: glyphs.START for walk in walks}
        nodes |= {walk[-1]: glyphs.TWIN for walk in walks[1:]}
        nodes |= {walk[-1]: glyphs.YOU for walk in walks[:1]}
        return Overlay(nodes, walks=walks)

    def _read_rules(self) -> None:
        self.post_message(messages.Read("Rule card", partial(paragraphs, self.view.exercise.card)))

    def _confirm(self) -> None:
        if typed := self._prompt.entry.value.strip():
            self.send(f"answer {typed}")

    def _light_next(self) -> None:
        self._lit = (self._lit + 1) % (len(self.view.exercise.colors) + 1)

    @on(MapPanel.Clicked)
    def _clicked(self, event: MapPanel.Clicked) -> None:
        if self.view.outcome is None and self.view.exercise.asks_for_node:
            self._prompt.entry.value = ""
            self._prompt.entry.insert_text_at_cursor(spell_node(event.node))

    @on(entry.Entry.Changed)
    @on(MapPanel.Scrolled)
    def _changed(self) -> None:
        self.redraw()

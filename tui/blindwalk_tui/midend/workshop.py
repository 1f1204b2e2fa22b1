"""Making the next puzzle while this one is played."""

from concurrent.futures import Future, wait
from threading import Thread

from blindwalk.kinds.catalog import AnyPuzzle, AnyRecipe, generate_any, kind_of


class Workshop:
    """Keeps at most one puzzle of each recipe and seed, made or in the making."""

    def __init__(self) -> None:
        self._orders: dict[tuple[AnyRecipe, str | None], Future[AnyPuzzle]] = {}

    def order(self, recipe: AnyRecipe, seed: str | None = None) -> None:
        """Start on a puzzle in the background, if its kind is slow enough for that to help."""
        if kind_of(recipe).is_slow_to_generate and (recipe, seed) not in self._orders:
            made = self._orders[recipe, seed] = Future()
            # A daemon, so that quitting does not wait for a puzzle that no one will play.
            Thread(target=_make, args=(recipe, seed, made), daemon=True).start()

    def is_done_within(self, seconds: float) -> bool:
        """Wait so long at most for all that was ordered, and say whether it is ready."""
        return not wait(self._orders.values(), seconds).not_done

    def take(self, recipe: AnyRecipe, seed: str | None = None) -> AnyPuzzle:
        """The puzzle that was ordered, once it is ready, or else a new one. Raises InputError."""
        made = self._orders.pop((recipe, seed), None)
        return made.result() if made else generate_any(recipe, seed)


def _make(recipe: AnyRecipe, seed: str | None, made: Future[AnyPuzzle]) -> None:
    try:
        made.set_result(generate_any(recipe, seed))
    except Exception as error:
        made.set_exception(error)

"""Vehicle links that are held at red although their stage has them green."""

import math
from collections.abc import Collection

from antlane.traffic.junction import Junction
from antlane.traffic.signal import AMBER, RED_AMBER, TICK_S, is_green, whole_steps


class HeldLinks:
    """The held links of one junction, which can end before their stage or start after it.

    Such a link ends with its own amber and red, starts with its red-amber, and then has a minimum green.
    The stage lasts until that is over.
    """

    def __init__(self, junction: Junction, min_green_s: float) -> None:
        self.links: frozenset[int] = frozenset()
        self.free_s = -math.inf  # when the last link that was held or released has had these intervals
        self._junction = junction
        self._holdable = junction.holdable()
        self._min_green_s = min_green_s
        self._passing: dict[int, tuple[str, float]] = {}  # by link: amber or red-amber, and until when

    @property
    def is_masking(self) -> bool:
        """Whether any link shows another letter than its stage has."""
        return bool(self.links or self._passing)

    def mask(self, now_s: float, state: str) -> str:
        """A signal state with the letters of the held links."""
        if not self.is_masking:
            return state
        self._passing = {link: own for link, own in self._passing.items() if now_s < own[1] - TICK_S}
        letters = dict.fromkeys(self.links, "r") | {link: own[0] for link, own in self._passing.items()}
        return "".join(letters.get(link, letter) for link, letter in enumerate(state))

    def follow_wish(self, now_s: float, wished: Collection[int], state: str, is_free: bool) -> None:
        """Hold and release links as wished, as far as that is safe. `state` is what shows without holds.

        A link that `state` does not let go is held or released at once. A green one has to wait until the
        stage `is_free` to change.
        """
        changing = self.links ^ self._holdable.intersection(wished)
        shut = {
            link for link in changing if not is_green(state[link]) and state[link] not in AMBER + RED_AMBER
        }
        greens = {link for link in changing if is_green(state[link])} if is_free else set()
        greens = greens - self.links or greens  # none starts while another ends
        step_s = self._junction.step_s
        for link in greens:
            clearance = self._junction.clearances[link]
            if link in self.links:
                letter, length_s, after_s = RED_AMBER, clearance.red_amber_s, self._min_green_s
            else:
                letter, length_s, after_s = AMBER[0], clearance.amber_s, clearance.red_after_s
            until_s = now_s + whole_steps(length_s, step_s) * step_s
            self._passing[link] = (letter, until_s)
            self.free_s = max(self.free_s, until_s + max(after_s, step_s))
        self.links ^= shut | greens

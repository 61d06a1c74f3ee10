"""What a user must know of the way in which the scenarios were read."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from irased.config.scenarios import Scenarios
from irased.messages import Message

if TYPE_CHECKING:
    from irased.tasks.job import Job


def warnings(job: "Job", scenarios: Scenarios, ids: Sequence[str]) -> list[Message]:
    return []

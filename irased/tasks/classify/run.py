"""task=classify: in which class is each sample, and may it be spread in fresh or salt water?"""

from irased.messages import Message
from irased.results.result import Result
from irased.tasks.classify.classified import Classified
from irased.tasks.classify.variables import VARIABLES
from irased.tasks.job import Job


def run(job: Job) -> Result:
    classified = Classified(job)
    job.warnings += classified.all_warnings()
    return classified.result("classify", VARIABLES, Message("classify.comment"))

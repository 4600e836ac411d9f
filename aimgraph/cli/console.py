"""What every command shares: its options, its messages on standard error, and its exit status."""

import os
import sys
import time
from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from aimgraph.base.errors import AimError, NothingReadError, UsageError
from aimgraph.base.garbage import collect_seldom
from aimgraph.base.report import Notice, Report
from aimgraph.base.tabular import visible
from aimgraph.cli import paths

Command = Callable[..., Any]

sources = click.argument("sources", type=paths.SOURCE, metavar="SOURCE...", nargs=-1, required=True)
jobs = click.option(
    "--jobs", "-j", type=click.IntRange(min=1), metavar="N", help="Worker processes. [default: all cores]"
)
terms = click.option(
    "--terms", type=paths.READ, multiple=True, metavar="FILE", help="Use this terminology. May be repeated."
)
match_names = click.option(
    "--match-names", is_flag=True, help="Also match codes whose meaning is a name of the term, or of one below it."
)
model = click.option(
    "--model", type=paths.READ, multiple=True, metavar="F", help="Extend the model with this file. May be repeated."
)


def images(*, required: bool = False) -> Command:
    words = "A folder or zip file of DICOM images, or a DICOMweb server."
    return click.option("--images", type=paths.READ, required=required, metavar="DIR_OR_URL", help=words)


class Console(Report):
    """A report that speaks as it goes."""

    def __init__(self, verbose: bool) -> None:
        super().__init__()
        self.verbose, self.started = verbose, time.monotonic()
        self.severities: set[str] = set()
        self.bar: Any = None

    def say(self, line: str) -> None:
        if self.bar:
            self.bar.clear()
        click.echo(visible(line), err=True)

    def warn(self, notice: Notice) -> None:
        super().warn(notice)
        if self.verbose:
            self.say(f"warning: [{notice.kind}] {notice}")

    def note(self, message: str) -> None:
        self.say(message)

    def fail(self, error: AimError) -> None:
        super().fail(error)
        self.say(f"error: {error}")

    def skip(self, reason: AimError) -> None:
        if self.verbose:
            self.say(f"skipped: {reason}")

    def progress(self, done: int, total: int) -> None:
        if self.bar is None and done < total and time.monotonic() - self.started > 0.5 and sys.stderr.isatty():
            from tqdm import tqdm

            self.bar = tqdm(total=total, initial=done, unit="", leave=False)
        if self.bar is not None:
            self.bar.update(done - self.bar.n)
            if done == total:  # another stage may follow, with a bar of its own
                self.bar.close()
                self.bar = None

    def finish(self) -> None:
        if self.bar is not None:
            self.bar.close()
        if not self.verbose:
            for line in self.grouped_warnings():
                self.say(f"warning: {line}")
        counts = {**self.counts, "failed": len(self.errors), "warnings": self.warnings.total()}
        if self.counts:
            summary = ", ".join(f"{n:,} {_singular(name) if n == 1 else name}" for name, n in counts.items() if n)
            hidden = not self.verbose and self.warnings.total() > len(self.grouped_warnings())
            self.say(summary + (" (--verbose lists them)" if hidden else ""))


def _singular(words: str) -> str:
    return words.replace("ies ", "y ").replace("patients ", "patient ").removesuffix("s")


def reported(command: Command) -> Command:
    """Give a command a `report`, and turn its outcome into messages and an exit status."""

    @click.option("--strict", is_flag=True, help="Exit with status 1 on any warning.")
    @click.option("--verbose", "-v", is_flag=True, help="List every warning and skipped file.")
    @wraps(command)
    def wrapper(*, strict: bool, verbose: bool, **options: Any) -> None:
        collect_seldom()
        report = Console(verbose)
        status = 0
        try:
            paths.check_outputs()
            command(report=report, **options)
            sys.stdout.flush()
        except UsageError as error:
            report.counts.clear()
            report.say(f"error: {error}")
            status = 2
        except NothingReadError:
            pass
        except AimError as error:
            report.fail(error)
        except BrokenPipeError:  # the reader of a pipe has seen enough
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        except OSError as error:
            report.fail(AimError(": ".join(map(str, filter(None, (error.filename, error.strerror or error))))))
        except KeyboardInterrupt:
            report.counts.clear()
            report.say("interrupted; nothing is left half written, and running the command again finishes the job")
            status = 130
        report.finish()
        is_doubtful = report.warnings or report.severities - {"info"}
        sys.exit(status or int(bool(report.errors or "violation" in report.severities or (strict and is_doubtful))))

    return wrapper

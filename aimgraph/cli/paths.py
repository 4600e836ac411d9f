"""The types of parameters that name files. They tell the overwrite guard what a command reads and writes."""

import os
from typing import TYPE_CHECKING

import click

from aimgraph.base.errors import UsageError

if TYPE_CHECKING:
    from aimgraph.pipeline.overwriting import Inputs

SOURCE = click.types.StringParamType()
READ = click.types.StringParamType()
WRITTEN = click.types.StringParamType()


def inputs() -> "Inputs":
    """All that the running command reads."""
    from aimgraph.pipeline.overwriting import Inputs

    return Inputs(_given(SOURCE), _given(READ))


def check_outputs() -> None:
    """Raises `UsageError` if an output of the running command would replace an input, or another output."""
    outputs = [path for path in _given(WRITTEN) if path != "-"]
    if len({os.path.realpath(path) for path in outputs}) < len(outputs):
        raise UsageError(f"two outputs would go to {outputs[0]}; give each a name of its own")
    for path in outputs:
        if os.path.lexists(path):
            inputs().check(path)


def _given(kind: object) -> list[str]:
    context = click.get_current_context()
    paths: list[str] = []
    for parameter in context.command.params:
        value = context.params.get(parameter.name or "")
        if parameter.type is kind and value:
            paths += [value] if isinstance(value, str) else value
    return paths

"""The command that serves a store."""

import os
from pathlib import Path

import click

from aimgraph.base.errors import require
from aimgraph.cli import console, paths


@click.command(short_help="Serve a viewer, a SPARQL endpoint and an API.")
@click.argument("store", type=Path)
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, metavar="N")
@click.option("--host", default="127.0.0.1", show_default=True, metavar="ADDRESS", help="Where to listen.")
@click.option(
    "--allow-host", "names", multiple=True, metavar="NAME", help="Another name that clients use for this machine."
)
@click.option(
    "--allow-origin", "origins", multiple=True, metavar="ORIGIN", help="A site whose pages may query /sparql."
)
@console.images()
@click.option("--write", is_flag=True, help="Allow drawing, uploads and deletions.")
@click.option(
    "--template", "templates", type=paths.READ, multiple=True, metavar="F", help="An AIM template to draw with."
)
@click.option(
    "--timeout",
    type=click.FloatRange(min=0.1),
    default=60,
    show_default=True,
    metavar="SECONDS",
    help="Stop a query after this long.",
)
@console.reported
def serve(
    store: Path,
    port: int,
    host: str,
    names: tuple[str, ...],
    origins: tuple[str, ...],
    images: str | None,
    write: bool,
    templates: tuple[str, ...],
    timeout: float,
    report: console.Console,
) -> None:
    """Serve a store: a viewer, a SPARQL endpoint at /sparql, and an API at /api.

    --write, and any address but loopback, need a token in AIMGRAPH_SERVE_TOKEN. Every request must then bring it.
    """
    for module in ("starlette", "uvicorn", "jinja2", "python_multipart", "matplotlib"):
        require(module, "The server", "serve")
    from aimgraph.server.app import Settings, run

    token = os.environ.get("AIMGRAPH_SERVE_TOKEN", "")
    run(Settings(store, host, port, names, images, write, timeout, token, origins, templates), report.say)

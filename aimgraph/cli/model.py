"""Commands for the UML model."""

from pathlib import Path

import click

from aimgraph.base.errors import ModelError, UsageError
from aimgraph.base.report import Report
from aimgraph.cli import console, paths, rows


@click.group()
def model() -> None:
    """Work with the UML model."""


@model.command(short_help="Generate the ontology, the shapes and the XML Schema.")
@click.option("--output", "-o", "out", default=".", type=Path, metavar="DIR", help="Where to write. [default: here]")
@console.model
@console.reported
def build(out: Path, model: tuple[str, ...], report: Report) -> None:
    """Generate the model's OWL ontology, SHACL shapes and XML Schema, and check the names in any extensions."""
    from aimgraph.base.output import whole_file
    from aimgraph.model import load_model
    from aimgraph.model.build import generate
    from aimgraph.model.extensions import extend, naming_faults

    built, faults = load_model(), set[str]()
    for file in model:
        built = extend(built, [Path(file)])
        for fault in sorted(set(naming_faults(built)) - faults):
            faults.add(fault)
            report.fail(ModelError(f"{file}: {fault}"))
    texts = {} if faults else generate(built)
    for name in texts:
        paths.inputs().check(out / name)
    for name, text in texts.items():
        with whole_file(out / name) as stream:
            stream.write(text.encode())
        click.echo(out / name)


@model.command("import-xmi")
@click.argument("file", type=paths.READ)
@click.option("--prefix", metavar="WORD", help="Write an extension with this prefix: only what FILE adds to AIM.")
@click.option("--namespace", metavar="IRI", help="The extension's namespace.")
@click.option(
    "--base", type=paths.READ, metavar="XMI", help="What FILE adds to, such as the Foundation. [default: AIM 4.2]"
)
@rows.output
@console.reported
def import_xmi(
    file: str, prefix: str | None, namespace: str | None, base: str | None, out: str, report: Report
) -> None:
    """Turn Enterprise Architect XMI 1.1 into a model file."""
    from aimgraph.base.output import whole_file
    from aimgraph.model import modelfile, xmi

    if (prefix or namespace or base) and not (prefix and namespace):
        raise UsageError("an extension needs both --prefix and --namespace")
    content = xmi.import_xmi(Path(file))
    if prefix:
        known = xmi.import_xmi(Path(base)) if base else modelfile.parse(modelfile.MODEL_FILE.read_text("utf-8"))
        content = {"name": Path(file).stem, "prefix": prefix, "namespace": namespace, **xmi.additions(content, known)}
    with whole_file(out) as stream:
        stream.write(xmi.dump(content).encode())
